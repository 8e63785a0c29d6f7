package dev.fresnel.benchmarks.measure;

import dev.fresnel.benchmarks.contestant.Workload;
import dev.fresnel.benchmarks.data.Dataset;
import dev.fresnel.benchmarks.music.MusicSchema;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.openjdk.jmh.runner.RunnerException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * How Fresnel's cost grows with a result and with a page's depth: {@code Scale.measure(data,
 * report)}.
 */
public final class Scale {
  static final String PART = "scale";

  private static final String ROWS = "deep: 275 artists, then 2,750";
  private static final String BY_KEY = "A million rows by key: the first page, then the last";
  private static final String BY_COLUMN = "The same, sorted by an indexed column";
  private static final String BASE = "base";
  private static final String SCALED = "scaled";
  private static final int PAGE = 25;

  private Scale() {}

  public static void measure(Dataset data, Report report) throws SQLException, RunnerException {
    data.enlarge();
    Rotation.Figures figures = Rotation.run(PART, data);
    report.table("Scale", "Request", "Before", "After", "Growth");
    row(ROWS, "µs", figures.time(), report);
    row(ROWS, "KiB allocated", figures.memory(), report);
    row(BY_KEY, "µs", figures.time(), report);
    row(BY_COLUMN, "µs", figures.time(), report);
  }

  static List<Turn> turns(DataSource pool) {
    Api api = MusicSchema.create(Jdbi.create(pool));
    String byColumn = ", order: [{seconds: asc}]";
    return List.of(
        artists(api, BASE, 275),
        artists(api, SCALED, 2750),
        plays(api, BY_KEY, BASE, "", Map.of()),
        plays(api, BY_KEY, SCALED, "", beforeLastPage(api, "")),
        plays(api, BY_COLUMN, BASE, byColumn, Map.of()),
        plays(api, BY_COLUMN, SCALED, byColumn, beforeLastPage(api, byColumn)));
  }

  private static Turn artists(Api api, String side, int count) {
    Request request = Request.of(Workload.DEEP.query()).withVariables(Map.of("first", count));
    requireRows(api, request, "/data/artists/data", count);
    return new Turn(ROWS, side, out -> api.execute(request).writeTo(out));
  }

  private static Turn plays(
      Api api, String name, String side, String order, Map<String, Object> variables) {
    String query =
        """
        query ($after: String) {
          plays(first: %d, after: $after%s) { nodes { playId seconds } pageInfo { endCursor } }
        }
        """
            .formatted(PAGE, order);
    Request request = Request.of(query).withVariables(variables);
    requireRows(api, request, "/data/plays/nodes", PAGE);
    return new Turn(name, side, out -> api.execute(request).writeTo(out));
  }

  private static Map<String, Object> beforeLastPage(Api api, String order) {
    String query = "{ plays(last: %d%s) { pageInfo { startCursor } } }".formatted(PAGE + 1, order);
    return Map.of(
        "after", answer(api, Request.of(query)).at("/data/plays/pageInfo/startCursor").asString());
  }

  /** A refusal would be quick, and would pass for a good figure. */
  private static void requireRows(Api api, Request request, String path, int count) {
    JsonNode answer = answer(api, request);
    if (answer.has("errors") || answer.at(path).size() != count) {
      throw new IllegalStateException(
          "Expected %d rows at %s, in %.1000s".formatted(count, path, answer));
    }
  }

  private static JsonNode answer(Api api, Request request) {
    return JsonMapper.shared().readTree(api.execute(request).json());
  }

  private static void row(String name, String unit, Grid grid, Report report) {
    Sample base = grid.at(name, BASE);
    Sample scaled = grid.at(name, SCALED);
    report.row(name + " (" + unit + ")", base.brief(), scaled.brief(), scaled.over(base));
  }
}
