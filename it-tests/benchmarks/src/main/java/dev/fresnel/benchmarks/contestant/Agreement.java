package dev.fresnel.benchmarks.contestant;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds contestants to the hand-written answers: {@code Agreement.checkAll(pool)}. */
public final class Agreement {
  /** PostGraphile gives keys as numbers, where the others give an {@code ID}. */
  private static final Pattern NUMERIC_KEY = Pattern.compile("(\"trackId\":)(\\d+)");

  private Agreement() {}

  /** Throws unless all contestants in process agree on all workloads. */
  public static void checkAll(DataSource pool) throws IOException, SQLException {
    for (Contestant contestant : Contestant.values()) {
      check(contestant.toString(), contestant.on(pool), List.of(Workload.values()), pool);
    }
  }

  /** Throws unless a contestant gives the same JSON as the hand-written code, lists in order. */
  public static void check(
      String name, Answerer answerer, List<Workload> workloads, DataSource pool)
      throws IOException, SQLException {
    Answerer reference = Contestant.JDBC.on(pool);
    for (Workload workload : workloads) {
      String expected = reference.json(workload);
      String actual = answerer.json(workload);
      if (!read(expected).equals(read(actual))) {
        throw new IllegalStateException(
            "%s disagrees on %s.%nExpected: %.1000s%nActual:   %.1000s"
                .formatted(name, workload, expected, actual));
      }
    }
  }

  private static JsonNode read(String json) {
    return JsonMapper.shared().readTree(NUMERIC_KEY.matcher(json).replaceAll("$1\"$2\""));
  }
}
