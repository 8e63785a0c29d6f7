package dev.fresnel.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class DemoTest {
  private static String output;

  @BeforeAll
  static void runTheDemo() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Demo.show(GuideSchema.create(Demo.database()), new PrintStream(out, true, UTF_8));
    output = out.toString(UTF_8);
  }

  @Test
  void thePathsThatItPrintsExist() {
    assertThat(output.lines().limit(3))
        .allSatisfy(line -> assertThat(Path.of(line.split(": +", 2)[1])).exists());
  }

  @Test
  void eachQueryIsPrintedWithItsSqlAndItsAnswer() {
    assertThat(output)
        .doesNotContain("\"errors\"")
        .containsSubsequence(
            "trails(",
            "SQL> SELECT",
            "Raven Ridge",
            "\"minutes\" : 358",
            "\"rating\" : 4.5",
            "Snow on the north side",
            "Larch Valley",
            "\"total\" : 3",
            "shelters(",
            "SQL> SELECT",
            "Heron Flats",
            "Shepherd's Bothy",
            "\"hasNextPage\" : true",
            "search(",
            "SQL> SELECT",
            "Raven Ridge",
            "Ravenscar Hut");
  }
}
