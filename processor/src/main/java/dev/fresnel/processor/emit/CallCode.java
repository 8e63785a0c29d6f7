package dev.fresnel.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import java.util.ArrayList;
import java.util.List;

/** Calls of the user's methods, and the readers of their arguments. */
record CallCode(Constants constants) {

  /** A call for each parent, or for all at once, with what it reads of them. */
  CodeBlock userMethod(Invocation call) {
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
  CodeBlock rule(Invocation call) {
    return CodeBlock.of("request -> $L", invoke(call, "request"));
  }

  /**
   * The call itself.
   *
   * @param environment the variable that holds the request
   */
  CodeBlock invoke(Invocation call, String environment) {
    List<CodeBlock> arguments =
        call.parameters().stream().map(each -> parameter(each, environment, call.batch())).toList();
    return CodeBlock.of(
        "$L.$N($L)", receiver(call, environment), call.method(), Code.list(arguments));
  }

  CodeBlock receiver(Invocation call, String environment) {
    return switch (call.receiver()) {
      case STATIC -> CodeBlock.of("$T", call.owner());
      case PARENT -> CodeBlock.of("parent.<$T>record()", call.owner());
      case GIVEN -> CodeBlock.of("$L.service($T.class)", environment, call.owner());
      case CONSTRUCTED, IMPLEMENTED ->
          constants.instance(call.owner(), call.receiver() == Invocation.Receiver.IMPLEMENTED);
    };
  }

  private static CodeBlock parameter(
      Invocation.Parameter parameter, String environment, boolean batch) {
    if (parameter instanceof Invocation.ParentValue || parameter instanceof Invocation.PathValue) {
      return batch
          ? CodeBlock.of("parent.all(each -> $L)", ofParent(parameter, "each"))
          : ofParent(parameter, "parent");
    }
    if (parameter instanceof Invocation.ArgumentValue argument) {
      return Code.wrapped(
          argument.type(),
          CodeBlock.of(
              "call.<$T>argument($S)", argument.type().unwrapped().boxed(), argument.name()));
    }
    if (parameter instanceof Invocation.ContextValue context) {
      return Code.wrapped(
          context.declared(),
          CodeBlock.of(
              "$L.$L($T.class)",
              environment,
              context.declared().unwrapped().nullable() ? "optionalContext" : "context",
              context.type()));
    }
    if (parameter instanceof Invocation.AttributeValue attribute) {
      return literal(attribute.value(), attribute.type());
    }
    if (parameter instanceof Invocation.NextValue next) {
      return CodeBlock.of("parent.<$T>next()", next.type());
    }
    if (parameter instanceof Invocation.ColumnValue column) {
      return column.text()
          ? CodeBlock.of("use.text()")
          : CodeBlock.of("use.<$T>column()", column.type());
    }
    if (parameter instanceof Invocation.OperandValue operand) {
      return CodeBlock.of("use.<$T>operand()", operand.type());
    }
    return switch ((Invocation.Ambient) parameter) {
      case VIEWER -> CodeBlock.of("$L.viewer()", environment);
      case LOCALE -> CodeBlock.of("$L.locale()", environment);
      case HANDLE -> CodeBlock.of("$L.handle()", environment);
      case SELECTION -> CodeBlock.of("call");
      case ERRORS -> CodeBlock.of("parent.errors()");
      case SUBJECT -> CodeBlock.of("value");
    };
  }

  private static CodeBlock ofParent(Invocation.Parameter parameter, String parent) {
    if (parameter instanceof Invocation.PathValue path) {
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
    Invocation.ParentValue whole = (Invocation.ParentValue) parameter;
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
    if (value instanceof Mark.Constant constant) {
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
  CodeBlock input(Argument argument) {
    return Code.chain(
        CodeBlock.of("$T.of($S, $L)", Rt.INPUT_FIELD, argument.name(), reader(argument.reader())),
        Code.guards(argument.guards()));
  }

  CodeBlock reader(Argument.Reader reader) {
    if (reader instanceof Argument.OfLeaf leaf) {
      return CodeBlock.of("$T.value($L)", Rt.INPUTS, constants.valueType(leaf.leaf()));
    }
    if (reader instanceof Argument.OfInput input) {
      return CodeBlock.of("$T.later(() -> $L)", Rt.INPUTS, Code.typeOf(input.type()));
    }
    if (reader instanceof Argument.OfList list) {
      return CodeBlock.of(
          "$T.$L($L)", Rt.INPUTS, list.set() ? "set" : "list", reader(list.element()));
    }
    if (reader instanceof Argument.Cleaned cleaned) {
      return CodeBlock.of("$L.then($T::$L)", reader(cleaned.before()), Rt.INPUTS, cleaned.method());
    }
    Argument.Transformed transformed = (Argument.Transformed) reader;
    return CodeBlock.of(
        "$L$Z.then((value, request) -> $L)",
        reader(transformed.before()),
        invoke(transformed.transformer(), "request"));
  }
}
