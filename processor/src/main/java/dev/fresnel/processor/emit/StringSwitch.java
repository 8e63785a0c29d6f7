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

/**
 * Writes a method that switches on a string. A long switch continues in further methods, to stay
 * below the JVM's limit of 64 KB for each.
 */
final class StringSwitch {
  /** Measured in characters of source, which are more than the bytes that they compile to. */
  private static final int MAX_METHOD_LENGTH = 40_000;

  private static final int LABEL_LENGTH = 40;

  private record SwitchCase(CodeBlock result, List<String> labels) {}

  /** The keys are the text of each result, so labels with the same result share a case. */
  private final Map<String, SwitchCase> cases = new LinkedHashMap<>();

  void add(String label, CodeBlock result) {
    cases
        .computeIfAbsent(
            CodeBlocks.text(result), unused -> new SwitchCase(result, new ArrayList<>()))
        .labels()
        .add(label);
  }

  boolean isEmpty() {
    return cases.isEmpty();
  }

  /**
   * Writes the methods.
   *
   * @param firstMethod the first method's signature; the switch is on its first parameter
   * @param otherwise the result if no case matches
   */
  List<MethodSpec> methods(MethodSpec.Builder firstMethod, CodeBlock otherwise) {
    MethodSpec signature = firstMethod.build();
    List<CodeBlock.Builder> bodies = new ArrayList<>(List.of(CodeBlock.builder()));
    int length = 0;
    for (Map.Entry<String, SwitchCase> entry : cases.entrySet()) {
      List<String> labels = entry.getValue().labels();
      for (int from = 0; from < labels.size(); from += MAX_METHOD_LENGTH / LABEL_LENGTH / 2) {
        List<String> chunk =
            labels.subList(
                from, Math.min(labels.size(), from + MAX_METHOD_LENGTH / LABEL_LENGTH / 2));
        int caseLength = chunk.size() * LABEL_LENGTH + entry.getKey().length();
        if (length > 0 && length + caseLength > MAX_METHOD_LENGTH) {
          bodies.add(CodeBlock.builder());
          length = 0;
        }
        length += caseLength;
        bodies
            .get(bodies.size() - 1)
            .add("case $L ->$W$L;\n", CodeBlocks.strings(chunk), entry.getValue().result());
      }
    }
    List<MethodSpec> methods = new ArrayList<>();
    String arguments =
        signature.parameters().stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
    for (int i = 0; i < bodies.size(); i++) {
      MethodSpec.Builder method =
          i == 0
              ? signature.toBuilder()
              : MethodSpec.methodBuilder(signature.name() + (i + 1))
                  .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                  .addParameters(signature.parameters())
                  .returns(signature.returnType());
      CodeBlock rest =
          i + 1 < bodies.size()
              ? CodeBlock.of("$L($L)", signature.name() + (i + 2), arguments)
              : otherwise;
      methods.add(
          (cases.isEmpty()
                  ? method.addCode("return $L;\n", rest)
                  : method.addCode(
                      "return switch ($N) {\n$>$Ldefault -> $L;\n$<};\n",
                      signature.parameters().get(0),
                      bodies.get(i).build(),
                      rest))
              .build());
    }
    return methods;
  }
}
