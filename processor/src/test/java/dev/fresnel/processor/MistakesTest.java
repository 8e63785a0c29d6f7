package dev.fresnel.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles each file under {@code mistakes}. A line that ends in {@code // [Tag] words} must get a
 * message with that tag and those words, and no other line may get any.
 */
class MistakesTest {
  private static final Path FOLDER = Path.of("src/test/resources/mistakes");
  private static final Pattern EXPECTED = Pattern.compile("// (\\[\\w+]) ?(.*)$");

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachMistakeIsReportedOnItsOwnLineInOneRun(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String name = file.getFileName().toString().replace(".txt", "");
    Compilation compilation =
        Javac.compile(Javac.source("mistakes." + name, String.join("\n", lines)));
    List<String> unexpected =
        compilation.diagnostics().stream()
            .filter(
                each ->
                    each.getKind() != Diagnostic.Kind.NOTE
                        && each.getLineNumber() > 0
                        && !each.getCode().contains("cant.resolve"))
            .map(each -> each.getLineNumber() + " " + each.getMessage(Locale.ROOT))
            .collect(Collectors.toCollection(ArrayList::new));
    List<String> missing = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher expected = EXPECTED.matcher(lines.get(i));
      if (expected.find()) {
        String start = (i + 1) + " " + expected.group(1);
        if (!unexpected.removeIf(
            message -> message.startsWith(start) && message.contains(expected.group(2)))) {
          missing.add(start + " " + expected.group(2));
        }
      }
    }
    assertThat(compilation.status()).isEqualTo(Compilation.Status.FAILURE);
    assertThat(Map.of("missing", missing, "unexpected", unexpected))
        .isEqualTo(Map.of("missing", List.of(), "unexpected", List.of()));
  }
}
