package dev.fresnel.conformance.access.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which link records a schema finds in dependencies that it never mentions. */
class LinkRecordInDependencyTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String LINK =
      "@Table @Guard public record Pin(@Id int mapId, @Id int placeId) {}";
  private static final String ATLAS =
      """
      @Schema public interface Atlas {
        @GraphQLType @Table @SearchBy record Chart(@Id int mapId) {
          interface Relations {
            @BelongsToMany(table = "PIN", from = "map_id", to = "place_id") java.util.List<Place> places();
          }
        }
        @GraphQLType @Table record Place(@Id int placeId) {}
      }
      """;

  @TempDir Path folder;

  @Test
  void recordsInSeveralJarsAreFoundButNotThoseOfAnotherProgram() throws IOException {
    Path one = compile("one", CLASS_PATH, source("one", "Pin", LINK));
    Path two = compile("two", CLASS_PATH, source("two", "Pin", LINK));
    Path program =
        compile(
            "program",
            CLASS_PATH,
            source("program", "Pin", LINK),
            source(
                "program",
                "Root",
                "@Schema interface Root { class Roots { @Query static int one() { return 1; } } }"));

    assertThat(schemaClass(join(jar(one), jar(two), jar(program), CLASS_PATH)))
        .contains("one.Pin_Resolvers", "two.Pin_Resolvers")
        .doesNotContain("program.");
  }

  @Test
  void aRecordOnTheModulePathIsFound() throws IOException {
    String library = jar(compile("pins", CLASS_PATH, source("pins", "Pin", LINK)));

    assertThat(schemaClass(CLASS_PATH, "--module-path", library, "--add-modules", "pins"))
        .contains("Pin_Resolvers");
  }

  @Test
  void anEntryWhoseRecordIsGoneIsPassedOver() throws IOException {
    Path library = compile("gone", CLASS_PATH, source("gone", "Pin", LINK));
    Files.delete(library.resolve("gone/Pin.class"));

    assertThat(schemaClass(join(library.toString(), CLASS_PATH))).doesNotContain("Pin_Resolvers");
  }

  private String schemaClass(String classPath, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.add(source("atlas", "Atlas", ATLAS));
    return Files.readString(
        compile("atlas", classPath, arguments.toArray(String[]::new))
            .resolve("atlas/AtlasSchema.java"));
  }

  private String source(String packageName, String name, String body) throws IOException {
    Path file =
        Files.createDirectories(folder.resolve("src/" + packageName)).resolve(name + ".java");
    return Files.writeString(
            file, "package " + packageName + "; import dev.fresnel.annotation.*; " + body)
        .toString();
  }

  private Path compile(String module, String classPath, String... more) throws IOException {
    Path output = Files.createDirectories(folder.resolve(module));
    List<String> arguments =
        new ArrayList<>(
            List.of("-cp", classPath, "-processorpath", CLASS_PATH, "-d", output.toString()));
    arguments.addAll(List.of(more));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    return output;
  }

  private static String jar(Path classes) {
    String jar = classes + ".jar";
    assertThat(
            java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar, "-C", classes.toString(), "."))
        .isZero();
    return jar;
  }

  private static String join(String... paths) {
    return String.join(File.pathSeparator, paths);
  }
}
