package dev.fresnel.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.fresnel.processor.model.CodecModel;
import dev.fresnel.processor.model.NamingRules;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The codecs that carry a type's values to other processes. */
record CodecCode(Constants constants, CodecModel carrying) {

  CodeBlock root() {
    return codec(carrying.root());
  }

  private CodeBlock codec(CodecModel.CodecNode value) {
    if (value instanceof CodecModel.LeafNode leaf) {
      return CodeBlock.of("$T.leaf($L)", Rt.CODECS, constants.valueType(leaf.leaf()));
    }
    if (value instanceof CodecModel.ListNode list) {
      return CodeBlock.of(
          "$T.$L($L)", Rt.CODECS, list.set() ? "set" : "list", codec(list.element()));
    }
    if (value instanceof CodecModel.AbstractTypeNode family) {
      List<CodeBlock> members =
          family.members().stream()
              .map(
                  member ->
                      CodeBlock.of(
                          "$T.entry($T.class, $L)", Map.class, member.type(), codec(member)))
              .toList();
      return CodeBlock.of("$T.oneOf($T.ofEntries($L))", Rt.CODECS, Map.class, Code.lines(members));
    }
    CodecModel.ObjectNode object = (CodecModel.ObjectNode) value;
    return object.stored()
        ? CodeBlock.of("$T.table($L)", Rt.CODECS, Code.typeOf(object.type()))
        : constants.method(
            List.of(Rt.CODEC, object.type()),
            NamingRules.lowerCamel(object.type().simpleName()) + "Codec",
            Rt.CODEC,
            () -> record(object.type()));
  }

  private CodeBlock record(ClassName type) {
    List<CodecModel.ComponentNode> parts = Objects.requireNonNull(carrying.records().get(type));
    List<CodeBlock> values =
        parts.stream()
            .map(
                part ->
                    Code.wrapped(
                        part.declared(),
                        CodeBlock.of(
                            "parts.<$T>get($S)", part.declared().unwrapped().boxed(), part.name())))
            .toList();
    List<CodeBlock> readers =
        parts.stream()
            .map(
                part ->
                    CodeBlock.of(
                        "new $T<$T>($S, $T::$N, () -> $L)",
                        Rt.CODECS.nestedClass("Part"),
                        type,
                        part.name(),
                        type,
                        part.name(),
                        codec(part.value())))
            .toList();
    return CodeBlock.of(
        "return $T.record($L);\n",
        Rt.CODECS,
        Code.lines(
            List.of(
                Code.typeOf(type),
                CodeBlock.of("parts -> new $T($L)", type, Code.list(values)),
                CodeBlock.of("$T.of($L)", List.class, Code.lines(readers)))));
  }
}
