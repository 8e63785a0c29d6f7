package dev.fresnel.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.GuardModel;
import dev.fresnel.processor.model.InputCheckModel;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Calls of the user's methods, and the readers of their arguments. */
record CallCode(Constants constants) {

  /** A call for each parent, or for all at once, with what it reads of them. */
  CodeBlock userMethod(MethodCall call) {
    List<CodeBlock> needs = new ArrayList<>();
    if (call.readsWholeParent()) {
      needs.add(CodeBlock.of("wholeRow()"));
    }
    if (!call.paths().isEmpty()) {
      needs.add(CodeBlock.of("with($L)", Code.strings(call.paths())));
    }
    if (call.batch()) {
      needs.add(CodeBlock.of("batch()"));
    }
    return Code.chain(
        CodeBlock.of("$T.of((call, parent) ->$W$L)", Rt.USER_METHOD, invoke(call, "call")), needs);
  }

  /** A rule or scope that needs only the request. */
  CodeBlock rule(MethodCall call) {
    return CodeBlock.of("request -> $L", invoke(call, "request"));
  }

  /**
   * The call itself.
   *
   * @param environment the variable that holds the request
   */
  CodeBlock invoke(MethodCall call, String environment) {
    List<CodeBlock> arguments =
        call.parameters().stream().map(each -> parameter(each, environment, call.batch())).toList();
    return CodeBlock.of(
        "$L.$N($L)", receiver(call, environment), call.method(), Code.list(arguments));
  }

  CodeBlock receiver(MethodCall call, String environment) {
    return switch (call.receiver()) {
      case STATIC -> CodeBlock.of("$T", call.owner());
      case PARENT -> CodeBlock.of("parent.<$T>record()", call.owner());
      case SUPPLIED -> CodeBlock.of("$L.service($T.class)", environment, call.owner());
      case CONSTRUCTED, IMPLEMENTED ->
          constants.instance(call.owner(), call.receiver() == MethodCall.Receiver.IMPLEMENTED);
    };
  }

  private static CodeBlock parameter(
      MethodCall.ParameterValue parameter, String environment, boolean batch) {
    if (parameter instanceof MethodCall.ParentValue || parameter instanceof MethodCall.PathValue) {
      return batch
          ? CodeBlock.of("parent.all(each -> $L)", ofParent(parameter, "each"))
          : ofParent(parameter, "parent");
    }
    if (parameter instanceof MethodCall.ArgumentValue argument) {
      return Code.input("call", "argument", argument.name(), argument.type());
    }
    if (parameter instanceof MethodCall.TopicValue topic) {
      return CodeBlock.of(
          "$T.<$T>topic($L, call)",
          Rt.FEED,
          topic.event(),
          Code.subscription(topic.target().holder(), topic.target().field()));
    }
    if (parameter instanceof MethodCall.ContextValue context) {
      return Code.wrapped(
          context.declared(),
          CodeBlock.of(
              "$L.$L($T.class)",
              environment,
              context.declared().unwrapped().nullable() ? "optionalContext" : "context",
              context.type()));
    }
    if (parameter instanceof MethodCall.AttributeValue attribute) {
      return literal(attribute.value(), attribute.type());
    }
    if (parameter instanceof MethodCall.NextValue next) {
      return CodeBlock.of("parent.<$T>next()", next.type());
    }
    if (parameter instanceof MethodCall.ColumnValue column) {
      return column.text()
          ? CodeBlock.of("use.text()")
          : CodeBlock.of("use.<$T>column()", column.type());
    }
    if (parameter instanceof MethodCall.OperandValue operand) {
      return CodeBlock.of("use.<$T>operand()", operand.type());
    }
    return switch ((MethodCall.Injected) parameter) {
      case VIEWER -> CodeBlock.of("$L.viewer()", environment);
      case LOCALE -> CodeBlock.of("$L.locale()", environment);
      case HANDLE -> CodeBlock.of("$L.handle()", environment);
      case SELECTION -> CodeBlock.of("call");
      case ERRORS -> CodeBlock.of("parent.errors()");
      case SUBJECT -> CodeBlock.of("value");
      case VIOLATIONS -> CodeBlock.of("place");
    };
  }

  private static CodeBlock ofParent(MethodCall.ParameterValue parameter, String parent) {
    if (parameter instanceof MethodCall.PathValue path) {
      JavaType value = path.type().unwrapped();
      return Code.wrapped(
          path.type(),
          CodeBlock.of(
              "$L.<$T>$L($S)",
              parent,
              value.boxed(),
              value.nullable() ? "withOrNull" : "with",
              path.path()));
    }
    MethodCall.ParentValue whole = (MethodCall.ParentValue) parameter;
    return CodeBlock.of(
        "$L.<$T>record()$L",
        parent,
        whole.type(),
        whole.accessor().map(accessor -> CodeBlock.of(".$N()", accessor)).orElse(CodeBlock.of("")));
  }

  private static CodeBlock literal(Object value, JavaType type) {
    if (value instanceof List<?> items) {
      return CodeBlock.of(
          "new $T {$L}",
          type.name(),
          Code.list(items.stream().map(item -> literal(item, type.argument())).toList()));
    }
    if (value instanceof AnnotationInfo.EnumValue constant) {
      return CodeBlock.of("$T.$N", constant.type(), constant.name());
    }
    if (value instanceof Double || value instanceof Float) {
      return CodeBlock.of(
          type.is("java.lang.Float") ? "Float.parseFloat($S)" : "Double.parseDouble($S)", value);
    }
    String digits = value instanceof Character letter ? Integer.toString(letter) : value.toString();
    return value instanceof String
        ? CodeBlock.of("$S", value)
        : type.is("java.lang.Integer", "java.lang.Boolean")
            ? CodeBlock.of("$L", digits)
            : type.is("java.lang.Long")
                ? CodeBlock.of("$LL", digits)
                : CodeBlock.of("($T) $L", type.name(), digits);
  }

  /** An argument, or a field of an input type. */
  CodeBlock input(ArgumentModel argument) {
    return input(argument.name(), argument, argument.guards());
  }

  CodeBlock input(String name, ArgumentModel argument, List<GuardModel> guards) {
    List<CodeBlock> steps = new ArrayList<>(Code.guards(guards));
    if (argument.reader() instanceof ArgumentModel.NotNullStep notNull) {
      steps.add(
          CodeBlock.of(
              "notNull($S)$L",
              notNull.message(),
              argument.declared().isOmittable() ? ".mayBeOmitted()" : ""));
    }
    return Code.chain(
        CodeBlock.of("$T.of($S, $L)", Rt.INPUT_FIELD, name, reader(argument.reader())), steps);
  }

  CodeBlock validator(MethodCall call) {
    return CodeBlock.of("(value, place) -> $L", invoke(call, "place.environment()"));
  }

  private static CodeBlock check(InputCheckModel check) {
    if (check instanceof InputCheckModel.RowExistenceCheck probe) {
      return CodeBlock.of(
          "$T.$L(() -> $L, $S)",
          Rt.INPUTS,
          probe.exists() ? "exists" : "unique",
          Code.typeOf(probe.table()),
          probe.component());
    }
    InputCheckModel.BeanConstraint constraint = (InputCheckModel.BeanConstraint) check;
    CodeBlock operands =
        Code.list(
            constraint.operands().stream()
                .map(each -> CodeBlock.of(each instanceof String ? "$S" : "$L", each))
                .toList());
    return CodeBlock.of(
        "$1T.of($1T.$2L($3L),$W$4L)",
        Rt.CONSTRAINTS,
        constraint.test(),
        operands,
        Code.strings(
            Stream.concat(Stream.of(constraint.message()), constraint.arguments().stream())
                .toList()));
  }

  CodeBlock reader(ArgumentModel.ValueReader reader) {
    if (reader instanceof ArgumentModel.LeafReader leaf) {
      return CodeBlock.of("$T.value($L)", Rt.INPUTS, constants.valueType(leaf.leaf()));
    }
    if (reader instanceof ArgumentModel.InputObjectReader input) {
      return CodeBlock.of("$T.later(() -> $L)", Rt.INPUTS, Code.typeOf(input.type()));
    }
    if (reader instanceof ArgumentModel.ListReader list) {
      return CodeBlock.of(
          "$T.$L($L)", Rt.INPUTS, list.set() ? "set" : "list", reader(list.element()));
    }
    if (reader instanceof ArgumentModel.BuiltinTransformStep cleaned) {
      return CodeBlock.of("$L.then($T::$L)", reader(cleaned.before()), Rt.INPUTS, cleaned.method());
    }
    if (reader instanceof ArgumentModel.NotNullStep notNull) {
      return reader(notNull.before());
    }
    if (reader instanceof ArgumentModel.CheckStep checked) {
      return CodeBlock.of("$L$Z.check($L)", reader(checked.before()), check(checked.check()));
    }
    ArgumentModel.TransformStep transformed = (ArgumentModel.TransformStep) reader;
    return CodeBlock.of(
        "$L$Z.then((value, request) -> $L)",
        reader(transformed.before()),
        invoke(transformed.transformer(), "request"));
  }
}
