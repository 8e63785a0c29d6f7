package dev.fresnel.conformance.misuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private static final Pattern EXPECTED = Pattern.compile("// (\\[\\w+].*)$");

  /**
   * Turns each paragraph of a text into a test. A line that ends in {@code // [Tag] words} must get
   * a message that begins with that tag and those words.
   */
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
    assertThat(lines).as("a line with an expected tag").anyMatch(EXPECTED.asPredicate());
    for (int i = 0; i < lines.size(); i++) {
      Matcher expected = EXPECTED.matcher(lines.get(i));
      if (expected.find()) {
        long line = i + 1L;
        assertThat(messages.getDiagnostics())
            .as(text)
            .anyMatch(
                message ->
                    message.getKind() == kind
                        && message.getLineNumber() == line
                        && message.getMessage(Locale.ROOT).startsWith(expected.group(1)));
      }
    }
  }
}
