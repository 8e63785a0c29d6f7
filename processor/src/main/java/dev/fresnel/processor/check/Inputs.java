package dev.fresnel.processor.check;

import dev.fresnel.annotation.Filled;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.NotStored;
import dev.fresnel.annotation.Validate;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads input records, and the user's methods that fill and validate inputs and rows. */
record Inputs(Workspace workspace) {

  TypeModel read(JavaClass type, TypeModel.Heading heading) {
    String from = type.name().packageName();
    boolean oneOf = type.peek(Input.class).orElseThrow().flag("oneOf");
    Map<Boolean, List<JavaMember>> byFilled =
        type.fields().stream()
            .collect(Collectors.partitioningBy(component -> component.has(Filled.class)));
    if (byFilled.getOrDefault(false, List.of()).isEmpty()) {
      throw new Problem(
          type.site(), Message.EMPTY_TYPE, type, "Give it a component that clients send.");
    }
    workspace.constraints.refuseOthers(type);
    List<Argument> fields =
        workspace.report.each(
            byFilled.getOrDefault(false, List.of()),
            component -> {
              component.take(NotStored.class);
              Argument field = workspace.arguments.read(component, from);
              if (oneOf && (!field.type().nullable() || field.fallback().isPresent())) {
                throw new Problem(
                    component.site(),
                    Message.MUST_BE_OPTIONAL,
                    "@Input(oneOf = true)",
                    ", without a @Default");
              }
              return field;
            });
    List<TypeModel.FilledComponent> filled =
        workspace.report.each(
            byFilled.getOrDefault(true, List.of()),
            component -> {
              component.take(NotStored.class);
              return new TypeModel.FilledComponent(
                  component.name(), component.type(), filler(component, from));
            });
    return new TypeModel.OfInput(
        heading,
        oneOf,
        fields,
        filled,
        type.fields().stream().map(JavaMember::name).toList(),
        workspace.report.attempt(type.site(), () -> validator(type, from)).flatMap(each -> each));
  }

  Invocation filler(JavaMember component, String from) {
    Mark mark = component.take(Filled.class).orElseThrow();
    Calls.Handler handler = workspace.calls.handler(mark, "", from, component.site());
    JavaType given = handler.method().type();
    JavaType wanted = component.type().unwrapped();
    if (!given.boxed().equals(wanted.boxed()) || (given.nullable() && !wanted.nullable())) {
      throw new Problem(
          component.site(),
          Message.INVALID_METHOD,
          mark,
          handler,
          "return " + (wanted.nullable() ? "" : "a non-null ") + wanted);
    }
    return new Parameters(workspace, from, component.site()).invocation(handler);
  }

  Optional<Invocation> validator(JavaClass type, String from) {
    return type.take(Validate.class)
        .map(
            mark -> {
              Calls.Handler handler = workspace.calls.handler(mark, "", from, type.site());
              List<JavaMember> parameters = handler.method().parameters();
              if (parameters.size() < 2
                  || !parameters.get(0).type().name().equals(type.name())
                  || !parameters.get(1).type().is("dev.fresnel.runtime.Violations")) {
                throw new Problem(
                    type.site(),
                    Message.INVALID_METHOD,
                    mark,
                    handler,
                    "take a " + type + " and then Violations");
              }
              workspace.access.requireReachable(type.name(), from, type.site());
              return new Parameters(workspace, from, type.site())
                  .withHandle()
                  .first(Invocation.Ambient.SUBJECT)
                  .first(Invocation.Ambient.VIOLATIONS)
                  .invocation(handler);
            });
  }
}
