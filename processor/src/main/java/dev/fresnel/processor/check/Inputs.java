package dev.fresnel.processor.check;

import dev.fresnel.annotation.Filled;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.NotStored;
import dev.fresnel.annotation.Validate;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads input records, and the user's methods that fill and validate inputs and rows. */
record Inputs(Workspace workspace) {

  TypeModel read(JavaClass type, TypeModel.TypeHeader heading) {
    String from = type.name().packageName();
    boolean oneOf = type.findAnnotation(Input.class).orElseThrow().flag("oneOf");
    Map<Boolean, List<JavaMember>> byFilled =
        type.fields().stream()
            .collect(Collectors.partitioningBy(component -> component.has(Filled.class)));
    if (byFilled.getOrDefault(false, List.of()).isEmpty()) {
      throw new CompileProblem(
          type.location(),
          ProblemMessage.EMPTY_TYPE,
          type,
          "Give it a component that clients send.");
    }
    workspace.constraints.refuseOthers(type);
    List<ArgumentModel> fields =
        workspace.report.mapValid(
            byFilled.getOrDefault(false, List.of()),
            component -> {
              component.consume(NotStored.class);
              ArgumentModel field = workspace.arguments.read(component, from);
              if (oneOf && (!field.type().nullable() || field.defaultValue().isPresent())) {
                throw new CompileProblem(
                    component.location(),
                    ProblemMessage.MUST_BE_OPTIONAL,
                    "@Input(oneOf = true)",
                    ", without a @Default");
              }
              return field;
            });
    List<TypeModel.FilledComponent> filled =
        workspace.report.mapValid(
            byFilled.getOrDefault(true, List.of()),
            component -> {
              component.consume(NotStored.class);
              return new TypeModel.FilledComponent(
                  component.name(), component.type(), filler(component, from));
            });
    return new TypeModel.InputModel(
        heading,
        oneOf,
        fields,
        filled,
        type.fields().stream().map(JavaMember::name).toList(),
        workspace
            .report
            .attempt(type.location(), () -> validator(type, from))
            .flatMap(each -> each));
  }

  MethodCall filler(JavaMember component, String from) {
    AnnotationInfo annotation = component.consume(Filled.class).orElseThrow();
    Calls.Handler handler = workspace.calls.handler(annotation, "", from, component.location());
    JavaType given = handler.method().type();
    JavaType wanted = component.type().unwrapped();
    if (!given.boxed().equals(wanted.boxed()) || (given.nullable() && !wanted.nullable())) {
      throw new CompileProblem(
          component.location(),
          ProblemMessage.INVALID_METHOD,
          annotation,
          handler,
          "return " + (wanted.nullable() ? "" : "a non-null ") + wanted);
    }
    return new Parameters(workspace, from, component.location()).invocation(handler);
  }

  Optional<MethodCall> validator(JavaClass type, String from) {
    return type.consume(Validate.class)
        .map(
            annotation -> {
              Calls.Handler handler =
                  workspace.calls.handler(annotation, "", from, type.location());
              List<JavaMember> parameters = handler.method().parameters();
              if (parameters.size() < 2
                  || !parameters.get(0).type().name().equals(type.name())
                  || !parameters.get(1).type().is("dev.fresnel.runtime.Violations")) {
                throw new CompileProblem(
                    type.location(),
                    ProblemMessage.INVALID_METHOD,
                    annotation,
                    handler,
                    "take a " + type + " and then Violations");
              }
              workspace.access.requireReachable(type.name(), from, type.location());
              return new Parameters(workspace, from, type.location())
                  .withHandle()
                  .first(MethodCall.Injected.SUBJECT)
                  .first(MethodCall.Injected.VIOLATIONS)
                  .invocation(handler);
            });
  }
}
