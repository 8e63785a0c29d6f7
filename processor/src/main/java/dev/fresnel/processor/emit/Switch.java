package dev.fresnel.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** A method that chooses by a string. It goes on in further methods before one could pass 64 KB. */
final class Switch {
  /** In characters of source, of which a case has more than it has bytes of code. */
  private static final int LONGEST = 40_000;

  private static final int PER_LABEL = 40;

  private final Map<CodeBlock, List<String>> cases = new LinkedHashMap<>();

  void add(String label, CodeBlock result) {
    cases.computeIfAbsent(result, unused -> new ArrayList<>()).add(label);
  }

  boolean isEmpty() {
    return cases.isEmpty();
  }

  /**
   * Writes the methods.
   *
   * @param head the first method's name, modifiers, parameters and result; its first parameter
   *     chooses
   * @param otherwise the result where no case fits
   */
  List<MethodSpec> methods(MethodSpec.Builder head, CodeBlock otherwise) {
    MethodSpec signature = head.build();
    List<CodeBlock.Builder> parts = new ArrayList<>(List.of(CodeBlock.builder()));
    int length = 0;
    for (Map.Entry<CodeBlock, List<String>> entry : cases.entrySet()) {
      List<String> labels = entry.getValue();
      for (int from = 0; from < labels.size(); from += LONGEST / PER_LABEL / 2) {
        List<String> some =
            labels.subList(from, Math.min(labels.size(), from + LONGEST / PER_LABEL / 2));
        int more = some.size() * PER_LABEL + entry.getKey().toString().length();
        if (length > 0 && length + more > LONGEST) {
          parts.add(CodeBlock.builder());
          length = 0;
        }
        length += more;
        parts.get(parts.size() - 1).add("case $L ->$W$L;\n", Code.strings(some), entry.getKey());
      }
    }
    List<MethodSpec> methods = new ArrayList<>();
    String arguments =
        signature.parameters().stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
    for (int i = 0; i < parts.size(); i++) {
      MethodSpec.Builder method =
          i == 0
              ? signature.toBuilder()
              : MethodSpec.methodBuilder(signature.name() + (i + 1))
                  .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                  .addParameters(signature.parameters())
                  .returns(signature.returnType());
      CodeBlock rest =
          i + 1 < parts.size()
              ? CodeBlock.of("$L($L)", signature.name() + (i + 2), arguments)
              : otherwise;
      methods.add(
          (cases.isEmpty()
                  ? method.addCode("return $L;\n", rest)
                  : method.addCode(
                      "return switch ($N) {\n$>$Ldefault -> $L;\n$<};\n",
                      signature.parameters().get(0),
                      parts.get(i).build(),
                      rest))
              .build());
    }
    return methods;
  }
}
