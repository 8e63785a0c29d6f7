package dev.fresnel.conformance.chinook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Api;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Two users' programs over real data, with answers that were taken from plain SQL. */
@EnabledIfEnvironmentVariable(
    named = "CHINOOK_DIR",
    matches = ".+",
    disabledReason = "Set CHINOOK_DIR to run the Chinook cases")
class ChinookTest {
  private static final List<String> SOURCES = List.of("catalog/Catalog.java", "store/Store.java");
  private static final Map<Path, Function<Jdbi, Api>> PROGRAMS = new LinkedHashMap<>();
  private static Path folder;

  @BeforeAll
  static void compileTheProgramsUnchanged(@TempDir Path out) throws Exception {
    folder = Path.of(System.getenv("CHINOOK_DIR"));
    for (String file : SOURCES) {
      Path source = folder.resolve(file);
      PROGRAMS.put(source, Program.compile(source, Files.createTempDirectory(out, "classes")));
    }
  }

  @OnEachDatabase
  void everyCaseGetsItsDataWithinItsStatementCount(Database database) throws Exception {
    try (Sandbox sandbox = new Sandbox(database)) {
      ChinookData.load(folder.resolve("data"), sandbox);
      for (var program : PROGRAMS.entrySet()) {
        Client client = Client.of(program.getValue().apply(sandbox.jdbi()), sandbox);
        JsonNode cases =
            Jsons.tree(Files.readString(program.getKey().resolveSibling("cases.json")));

        assertThat(cases)
            .isNotEmpty()
            .allSatisfy(
                each ->
                    client
                        .query(
                            each.required("query").asString(),
                            each.required("variables").toString())
                        .hasData(each.required("data").toString())
                        .tookAtMost(each.required("statements").asInt()));
        assertThat(client.api().verifyDatabase()).isEmpty();
      }
    }
  }
}
