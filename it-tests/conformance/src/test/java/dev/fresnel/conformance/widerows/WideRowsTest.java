package dev.fresnel.conformance.widerows;

import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

@Tag("large")
class WideRowsTest {
  private static final List<String> QUERIES =
      List.of("{ scans { body } }", "{ boxes { scans { body } } }", "{ boxes { cover { body } } }");

  /** Runs in a JVM of its own, which exits at the first OutOfMemoryError. */
  public static void main(String[] arguments) {
    Api api = ArchiveSchema.create(Jdbi.create(arguments[0]));
    for (String query : QUERIES) {
      System.out.println(
          api.execute(Request.of(query)).errors().get(0).getExtensions().get("limit"));
    }
  }

  @OnEachDatabase({SQLITE, POSTGRES, MARIADB})
  void wideRowsMeetTheLimitBeforeTheyFillASmallHeap(Database database, @TempDir Path directory)
      throws Exception {
    try (Sandbox sandbox = new Sandbox(database)) {
      String url = sandbox.url();
      String body =
          database == SQLITE ? "hex(zeroblob(500000 + box_id))" : "REPEAT('x', 1000000 + box_id)";
      Jdbi.create(url)
          .useTransaction(
              handle -> {
                handle.execute("CREATE TABLE box (box_id INT PRIMARY KEY)");
                IntStream.range(0, 300)
                    .forEach(id -> handle.execute("INSERT INTO box VALUES (?)", id));
                handle.execute(
                    "CREATE VIEW scan AS SELECT box_id AS scan_id, box_id, "
                        + body
                        + " AS body FROM box");
              });
      Path output = directory.resolve("output");
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx256m",
                  "-XX:+ExitOnOutOfMemoryError",
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  WideRowsTest.class.getName(),
                  url)
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      try {
        process.waitFor(2, TimeUnit.MINUTES);
      } finally {
        process.destroyForcibly();
      }
      assertThat(Files.readAllLines(output))
          .containsSubsequence(Collections.nCopies(QUERIES.size(), "responseSize"));
    }
  }
}
