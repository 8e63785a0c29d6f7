package dev.fresnel.processor.check.field;

import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.Policy;
import dev.fresnel.processor.check.type.AccessChecker;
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
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Declaration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Checks a complete field for mistakes in its nullness and arguments. */
public record FieldValidator(ProblemReport report, AccessChecker accessChecker) {

  void checkNullness(
      FieldContext context,
      Declaration member,
      String name,
      TypeRef type,
      List<GuardModel> guards) {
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
    List<GuardModel> passed = context.parent().map(accessChecker::typeGuards).orElse(List.of());
    boolean deniable =
        member.has(Policy.class)
            || guards.stream()
                .anyMatch(guard -> passed.stream().noneMatch(each -> each.implies(guard)));
    boolean suppressed =
        Stream.concat(Stream.of(member), context.holders().stream())
            .flatMap(each -> each.findAnnotation(SuppressWarnings.class).stream())
            .anyMatch(annotation -> annotation.strings().contains("BlanksParent"));
    if (context.parent().isPresent() && deniable && !suppressed) {
      report.add(member.location(), ProblemMessage.BLANKS_PARENT, name, context.owner().name());
    }
  }

  void checkArguments(
      String field,
      UnwrappedField unwrapped,
      List<ArgumentModel> arguments,
      List<FieldModel.ResolverWrapper> wrappers,
      Declaration member) {
    Map<String, Object> taken = new HashMap<>();
    Set<String> used = new HashSet<>();
    ResolverModel resolver =
        unwrapped.resolver() instanceof MutationModel mutation && mutation.filters().isPresent()
            ? mutation.filters().get()
            : unwrapped.resolver();
    if (unwrapped.resolver() instanceof MutationModel mutation && !mutation.mapping().isEmpty()) {
      // Each parameter that is not a filter has been matched to the table already.
      arguments.forEach(argument -> used.add(argument.name()));
    }
    if (resolver instanceof SubscriptionModel subscription) {
      subscription.matches().forEach(match -> used.add(match.argument()));
    }
    if (resolver instanceof RowQueryModel rowQuery) {
      taken.putAll(rowQuery.generatedArguments());
      used.addAll(rowQuery.usedArguments());
    }
    Stream.concat(unwrapped.resolver().calls(), FieldModel.calls(wrappers))
        .forEach(call -> used.addAll(call.arguments()));
    for (ArgumentModel argument : arguments) {
      Object duplicate = taken.putIfAbsent(argument.name(), "the parameter " + argument.javaName());
      if (duplicate != null) {
        report.add(
            argument.location(),
            ProblemMessage.DUPLICATE_FIELD,
            field,
            "an argument " + argument.name(),
            duplicate);
      } else if ((resolver instanceof RowQueryModel || resolver instanceof SubscriptionModel)
          && !used.contains(argument.name())
          && !report.hasErrorAt(member.location())) {
        report.add(argument.location(), ProblemMessage.UNUSED_ARGUMENT, argument.name());
      }
    }
  }
}
