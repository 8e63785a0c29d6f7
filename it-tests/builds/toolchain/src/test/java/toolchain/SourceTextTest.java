package toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Json;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  private static final String QUERY = "{ echo __type(name: \"Query\") { fields { description } } }";

  @TempDir Path folder;

  private static Json answer(String echo, String description) {
    Object type = Map.of("fields", List.of(Map.of("description", description)));
    return Json.of(Map.of("data", Map.of("echo", echo, "__type", type)));
  }

  private Project echoing(String javadoc, String defaultLiteral) throws Exception {
    Project project = new Project(folder);
    project.type(
        "p.Texts",
        """
        @Schema interface Texts {
          /** %s */
          @Query static String echo(@Default("%s") String text) { return text; }
        }
        """
            .formatted(javadoc, defaultLiteral));
    return project;
  }

  @Test
  void windowsLineEndingsGiveTheSameApi() throws Exception {
    Project project = Inventory.inOneModule(folder);
    for (Path file : Layout.filesIn(project.sources(), ".java")) {
      project.write(file, Files.readString(file).replace("\n", "\r\n"));
    }

    project.javac().succeeded();
    Inventory.assertSame(project);
  }

  @Test
  void aTurkishLocaleOnWindowsGivesTheSameApi() throws Exception {
    Project project = Inventory.inOneModule(folder);

    project
        .javacOf(
            Layout.JDK,
            "-J-Duser.language=tr",
            "-J-Duser.country=TR",
            "-J-Dfile.encoding=windows-1254",
            "-J-Dline.separator=\r\n")
        .succeeded();
    Inventory.assertSame(project);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16"})
  void textSurvivesAnyEncoding(String encoding) throws Exception {
    Project project = echoing("Größe,\r\n * \\u65e5\\ud83c\\udf0a", "é\\u65e5");
    Path file = project.file("p.Texts");
    Files.writeString(file, Files.readString(file), Charset.forName(encoding));

    project.javac("-encoding", encoding).succeeded();

    assertThat(Json.parse(project.ask("p.TextsSchema", "", QUERY)))
        .isEqualTo(answer("é日", "Größe,\n日🌊"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "say \"hi\"",
        "a \"\"\" b \\\"\"\" c",
        "$L ${x} $$ $",
        "a */ b /* c",
        "C:\\users\\"
      })
  void punctuationInDescriptionsAndDefaultsStaysText(String text) throws Exception {
    Project project =
        echoing(
            text.replace("*/", "*&#47;").replace("\\u", "&#92;u"),
            text.replace("\\", "\\\\").replace("\"", "\\\""));

    project.javac().succeeded();

    assertThat(Json.parse(project.ask("p.TextsSchema", "", QUERY))).isEqualTo(answer(text, text));
  }

  @Test
  void aDescriptionMayBeLongerThanAClassFilesConstant() throws Exception {
    String text = "日".repeat(70_000);
    Project project = echoing(text, "x");

    project.javac().succeeded();

    assertThat(Json.parse(project.ask("p.TextsSchema", "", QUERY))).isEqualTo(answer("x", text));
  }
}
