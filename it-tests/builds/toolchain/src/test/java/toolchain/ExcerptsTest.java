package toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A block of the manual that is marked {@code java from=PATH} is a part of that tested file. */
class ExcerptsTest {
  private static final Path ROOT = Layout.BUILDS.resolve("../..");
  private static final Pattern EXCERPT =
      Pattern.compile("```java from=(\\S+)\\R(.*?)```", Pattern.DOTALL);

  @Test
  void eachExcerptIsInItsFile() throws IOException {
    List<MatchResult> excerpts = new ArrayList<>();
    for (Path page : Layout.filesIn(ROOT.resolve("docs"), ".md")) {
      EXCERPT.matcher(Files.readString(page)).results().forEach(excerpts::add);
    }

    assertThat(excerpts)
        .isNotEmpty()
        .allSatisfy(
            excerpt ->
                assertThat(ROOT.resolve(excerpt.group(1)))
                    .content()
                    .containsIgnoringWhitespaces(excerpt.group(2)));
  }
}
