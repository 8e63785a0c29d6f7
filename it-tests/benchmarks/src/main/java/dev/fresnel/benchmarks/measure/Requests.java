package dev.fresnel.benchmarks.measure;

import static dev.fresnel.benchmarks.contestant.Contestant.FRESNEL;
import static dev.fresnel.benchmarks.contestant.Contestant.FRONT;
import static dev.fresnel.benchmarks.contestant.Contestant.GRAPHQL_JAVA;
import static dev.fresnel.benchmarks.contestant.Contestant.JDBC;

import dev.fresnel.benchmarks.contestant.Agreement;
import dev.fresnel.benchmarks.contestant.Answerer;
import dev.fresnel.benchmarks.contestant.Contestant;
import dev.fresnel.benchmarks.contestant.Workload;
import dev.fresnel.benchmarks.data.Dataset;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.openjdk.jmh.runner.RunnerException;

/** Every workload by every contestant, on one thread: {@code Requests.measure(data, report)}. */
public final class Requests {
  private Requests() {}

  public static void measure(Dataset data, Report report)
      throws IOException, SQLException, RunnerException {
    Agreement.checkAll(data.pool());
    Rotation.Figures figures = Rotation.run("requests", data);
    ratios(figures.time(), report);
    medians("Microseconds per request", figures.time(), report);
    medians("KiB allocated per request", figures.memory(), report);
    if (chosen().contains(Workload.DEEP)) {
      Grid memory = figures.memory();
      Sample share = memory.at(Workload.DEEP, FRESNEL).over(memory.at(Workload.DEEP, GRAPHQL_JAVA));
      report.out().printf("%nAllocation on deep, against graphql-java's: %s%n", share);
    }
  }

  public static List<Turn> turns(DataSource pool) {
    Map<Contestant, Answerer> answerers = new EnumMap<>(Contestant.class);
    for (Contestant contestant : Contestant.values()) {
      answerers.put(contestant, contestant.on(pool));
    }
    List<Turn> turns = new ArrayList<>();
    for (Workload workload : chosen()) {
      answerers.forEach(
          (contestant, answerer) ->
              turns.add(new Turn(workload, contestant, out -> answerer.answer(workload, out))));
    }
    return turns;
  }

  /** The workloads that {@code -Dworkloads} names, or all. */
  public static List<Workload> chosen() {
    String names = System.getProperty("workloads");
    return names == null
        ? List.of(Workload.values())
        : Arrays.stream(names.split(","))
            .map(name -> Workload.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')))
            .toList();
  }

  private static void ratios(Grid time, Report report) {
    report.table(
        "`api.execute` against the others",
        "Workload",
        "Time, against JDBC by hand",
        "Speed, against graphql-java",
        "Speed, against Fresnel in graphql-java");
    for (Workload workload : chosen()) {
      Sample own = time.at(workload, FRESNEL);
      Sample jdbc = own.over(time.at(workload, JDBC));
      Sample peer = time.at(workload, GRAPHQL_JAVA).over(own);
      Sample front = time.at(workload, FRONT).over(own);
      report.row(workload, jdbc, peer, front);
    }
  }

  private static void medians(String title, Grid grid, Report report) {
    report.table(title, "Workload", JDBC, FRESNEL, FRONT, GRAPHQL_JAVA);
    for (Workload workload : chosen()) {
      report.row(
          workload,
          grid.at(workload, JDBC).brief(),
          grid.at(workload, FRESNEL).brief(),
          grid.at(workload, FRONT).brief(),
          grid.at(workload, GRAPHQL_JAVA).brief());
    }
  }
}
