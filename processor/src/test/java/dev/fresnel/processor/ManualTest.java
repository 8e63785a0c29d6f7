package dev.fresnel.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.processor.report.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The reference pages list all that there is, and nothing else. */
class ManualTest {

  @Test
  void everyTagIsExplained() throws IOException {
    assertThat(entries("compile-errors.md"))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Message.values()).map(Message::tag).distinct().toList());
  }

  @Test
  void everyAnnotationHasAnEntry() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("../annotations/src/main/java/dev/fresnel/annotation"))) {
      assertThat(entries("annotations.md"))
          .containsExactlyInAnyOrderElementsOf(
              files
                  .map(file -> file.getFileName().toString().replace(".java", ""))
                  .filter(name -> Character.isUpperCase(name.charAt(0)))
                  .toList());
    }
  }

  private static List<String> entries(String page) throws IOException {
    return Pattern.compile("(?m)^\\| `@?(\\w+)` \\|")
        .matcher(Files.readString(Path.of("../docs", page)))
        .results()
        .map(each -> each.group(1))
        .toList();
  }
}
