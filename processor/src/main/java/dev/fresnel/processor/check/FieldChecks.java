package dev.fresnel.processor.check;

import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.Policy;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.GuardModel;
import dev.fresnel.processor.model.MutationModel;
import dev.fresnel.processor.model.ResolverModel;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.SubscriptionModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Declaration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The mistakes that show only once all parts of a field are known. */
record FieldChecks(Workspace workspace) {

  void nullness(
      Fields.Place place, Declaration member, String name, TypeRef type, List<GuardModel> guards) {
    if (type.nullable()) {
      return;
    }
    List<AnnotationInfo> protections =
        member.annotations().stream()
            .filter(annotation -> annotation.is(Guard.class) || annotation.is(Policy.class))
            .toList();
    protections.stream()
        .filter(
            annotation -> annotation.flag("orNull") && !annotation.location().member().isEmpty())
        .findFirst()
        .ifPresent(
            annotation -> {
              throw new CompileProblem(
                  member.location(),
                  ProblemMessage.MUST_BE_NULLABLE,
                  name,
                  annotation + " has orNull");
            });
    List<GuardModel> passed = place.parent().map(workspace.access::typeGuards).orElse(List.of());
    boolean deniable =
        member.has(Policy.class)
            || guards.stream()
                .anyMatch(guard -> passed.stream().noneMatch(each -> each.implies(guard)));
    boolean suppressed =
        Stream.concat(Stream.of(member), place.holders().stream())
            .flatMap(each -> each.findAnnotation(SuppressWarnings.class).stream())
            .anyMatch(annotation -> annotation.strings().contains("BlanksParent"));
    if (place.parent().isPresent() && deniable && !suppressed) {
      workspace.report.add(
          member.location(), ProblemMessage.BLANKS_PARENT, name, place.home().name());
    }
  }

  void arguments(
      String field,
      Fields.Core core,
      List<ArgumentModel> arguments,
      List<FieldModel.ResolverWrapper> layers,
      Declaration member) {
    Map<String, Object> taken = new HashMap<>();
    Set<String> used = new HashSet<>();
    ResolverModel resolution =
        core.resolution() instanceof MutationModel writing && writing.filters().isPresent()
            ? writing.filters().get()
            : core.resolution();
    if (resolution instanceof SubscriptionModel subscribing) {
      subscribing.matches().forEach(match -> used.add(match.argument()));
    }
    if (resolution instanceof RowQueryModel listing) {
      taken.putAll(listing.generatedArguments());
      used.addAll(listing.usedArguments());
    }
    Stream.concat(core.resolution().calls(), FieldModel.calls(layers))
        .forEach(call -> used.addAll(call.arguments()));
    for (ArgumentModel argument : arguments) {
      Object duplicate = taken.putIfAbsent(argument.name(), "the parameter " + argument.javaName());
      if (duplicate != null) {
        workspace.report.add(
            argument.location(),
            ProblemMessage.DUPLICATE_FIELD,
            field,
            "an argument " + argument.name(),
            duplicate);
      } else if ((resolution instanceof RowQueryModel || resolution instanceof SubscriptionModel)
          && !used.contains(argument.name())
          && !workspace.report.hasErrorAt(member.location())) {
        workspace.report.add(argument.location(), ProblemMessage.UNUSED_ARGUMENT, argument.name());
      }
    }
  }
}
