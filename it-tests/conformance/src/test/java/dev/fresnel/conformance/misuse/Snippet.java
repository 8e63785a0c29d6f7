package dev.fresnel.conformance.misuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;

/** A few declarations inside a schema that is sound without them. */
record Snippet(String text) {
  private static final String START =
      """
      package misuse;
      import dev.fresnel.annotation.*;
      import dev.fresnel.runtime.*;
      import dev.fresnel.runtime.query.Condition;
      import dev.fresnel.runtime.query.Select;
      import java.util.*;
      import org.jspecify.annotations.Nullable;
      @Schema interface App {
      @GraphQLType @Table @SearchBy record Post(@Id int postId, String title) {}
      """;

  /** The paragraphs of a text, as tests: Fresnel must speak up on a line that ends in a "!". */
  static Stream<DynamicTest> each(Diagnostic.Kind kind, Path output, String paragraphs) {
    return Stream.of(paragraphs.split("\n\n"))
        .map(
            text ->
                dynamicTest(
                    text.lines().findFirst().orElseThrow(),
                    () -> new Snippet(text).draws(kind, output)));
  }

  private void draws(Diagnostic.Kind kind, Path output) {
    String source = START + text + "\n}";
    List<String> lines = source.lines().toList();
    JavaFileObject file =
        new SimpleJavaFileObject(
            URI.create("string:///misuse/App.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    ToolProvider.getSystemJavaCompiler()
        .getTask(
            null,
            null,
            messages,
            List.of("-proc:only", "-d", output.toString()),
            null,
            List.of(file))
        .call();
    assertThat(messages.getDiagnostics())
        .as(text)
        .anyMatch(
            message ->
                message.getKind() == kind
                    && message.getMessage(Locale.ROOT).startsWith("[")
                    && message.getLineNumber() > 0
                    && lines.get((int) message.getLineNumber() - 1).endsWith("// !"));
  }
}
