package dev.fresnel.processor.check;

import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.Policy;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.GuardRule;
import dev.fresnel.processor.model.Listing;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.Resolution;
import dev.fresnel.processor.model.Subscribing;
import dev.fresnel.processor.model.Writing;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.Mark;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The mistakes that show only once all parts of a field are known. */
record FieldChecks(Workspace workspace) {

  void nullness(
      Fields.Place place, Declaration member, String name, Ref type, List<GuardRule> guards) {
    if (type.nullable()) {
      return;
    }
    List<Mark> protections =
        member.marks().stream()
            .filter(mark -> mark.is(Guard.class) || mark.is(Policy.class))
            .toList();
    protections.stream()
        .filter(mark -> mark.flag("orNull") && !mark.site().member().isEmpty())
        .findFirst()
        .ifPresent(
            mark -> {
              throw new Problem(
                  member.site(), Message.MUST_BE_NULLABLE, name, mark + " has orNull");
            });
    List<GuardRule> passed = place.parent().map(workspace.access::typeGuards).orElse(List.of());
    boolean deniable =
        member.has(Policy.class)
            || guards.stream()
                .anyMatch(guard -> passed.stream().noneMatch(each -> each.implies(guard)));
    boolean suppressed =
        Stream.concat(Stream.of(member), place.holders().stream())
            .flatMap(each -> each.peek(SuppressWarnings.class).stream())
            .anyMatch(mark -> mark.strings().contains("BlanksParent"));
    if (place.parent().isPresent() && deniable && !suppressed) {
      workspace.report.add(member.site(), Message.BLANKS_PARENT, name, place.home().name());
    }
  }

  void arguments(
      String field,
      Fields.Core core,
      List<Argument> arguments,
      List<FieldModel.Layer> layers,
      Declaration member) {
    Map<String, Object> taken = new HashMap<>();
    Set<String> used = new HashSet<>();
    Resolution resolution =
        core.resolution() instanceof Writing writing && writing.filters().isPresent()
            ? writing.filters().get()
            : core.resolution();
    if (resolution instanceof Subscribing subscribing) {
      subscribing.matches().forEach(match -> used.add(match.argument()));
    }
    if (resolution instanceof Listing listing) {
      taken.putAll(listing.ownArguments());
      used.addAll(listing.usedArguments());
    }
    Stream.concat(core.resolution().calls(), FieldModel.calls(layers))
        .forEach(call -> used.addAll(call.arguments()));
    for (Argument argument : arguments) {
      Object twin = taken.putIfAbsent(argument.name(), "the parameter " + argument.javaName());
      if (twin != null) {
        workspace.report.add(
            argument.site(),
            Message.DUPLICATE_FIELD,
            field,
            "an argument " + argument.name(),
            twin);
      } else if ((resolution instanceof Listing || resolution instanceof Subscribing)
          && !used.contains(argument.name())
          && !workspace.report.isFaulty(member.site())) {
        workspace.report.add(argument.site(), Message.UNUSED_ARGUMENT, argument.name());
      }
    }
  }
}
