package dev.fresnel.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The manual's page on generated code. Run with {@code -Dgolden=update} to rewrite its listings.
 */
class GeneratedCodePageTest {
  private static final Path PAGE = Path.of("../docs/generated-code.md");

  @ParameterizedTest
  @ValueSource(strings = {"Book_Resolvers", "BookTable"})
  void showsWhatIsGeneratedForItsExample(String name) throws IOException {
    String page = Files.readString(PAGE);
    Compilation compilation =
        Javac.compile(Javac.source("docs.Book", block(page, "java").group(1)));
    assertThat(compilation).succeeded();
    String file = Javac.text(compilation, name + ".java");
    String generated = file.substring(file.indexOf("/**")).replaceAll("(?m) +$", "");

    Matcher listing = block(page, "java generated " + name);
    if ("update".equals(System.getProperty("golden"))) {
      Files.writeString(
          PAGE, page.substring(0, listing.start(1)) + generated + page.substring(listing.end(1)));
    } else {
      assertThat(listing.group(1)).isEqualTo(generated);
    }
  }

  private static Matcher block(String page, String label) {
    Matcher block = Pattern.compile("(?s)```" + label + "\n(.*?)```").matcher(page);
    assertThat(block.find()).as("a block marked %s", label).isTrue();
    return block;
  }
}
