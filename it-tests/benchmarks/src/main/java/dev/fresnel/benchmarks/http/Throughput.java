package dev.fresnel.benchmarks.http;

import dev.fresnel.benchmarks.contestant.Agreement;
import dev.fresnel.benchmarks.contestant.Workload;
import dev.fresnel.benchmarks.data.Dataset;
import dev.fresnel.benchmarks.measure.Grid;
import dev.fresnel.benchmarks.measure.Report;
import dev.fresnel.benchmarks.measure.Sample;
import dev.fresnel.benchmarks.measure.Settings;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** The servers take turns under wrk: {@code Throughput.measure(data, report)}. */
public final class Throughput {
  private static final Settings SETTINGS = new Settings("http");

  private Throughput() {}

  public static void measure(Dataset data, Report report)
      throws IOException, SQLException, InterruptedException {
    List<Running> servers = new ArrayList<>();
    try {
      for (Server server : Server.values()) {
        Running running = new Running(server, Dataset.server(), data.schema());
        servers.add(running);
        Agreement.check(server.toString(), running, Workload.MAIN, data.pool());
      }
      rounds(servers, SETTINGS.warmup(5));
      print(rounds(servers, SETTINGS.rounds(5)), report);
    } finally {
      for (Running running : servers) {
        running.close();
      }
    }
  }

  private static Grid rounds(List<Running> servers, int count)
      throws IOException, InterruptedException, SQLException {
    Grid rates = new Grid();
    for (int round = 0; round < count; round++) {
      for (Workload workload : Workload.MAIN) {
        for (Running running : servers) {
          rates
              .at(workload, running.server())
              .add(running.load(workload, SETTINGS.number("seconds", 2)));
        }
      }
    }
    return rates;
  }

  private static void print(Grid rates, Report report) {
    report.table(
        "Requests per second over HTTP, from " + Running.CLIENTS + " connections",
        "Workload",
        Server.JDBC,
        Server.FRESNEL,
        Server.POSTGRAPHILE,
        Server.SPRING,
        "Against PostGraphile",
        "Against Spring");
    for (Workload workload : Workload.MAIN) {
      Sample own = rates.at(workload, Server.FRESNEL);
      Sample postGraphile = rates.at(workload, Server.POSTGRAPHILE);
      Sample spring = rates.at(workload, Server.SPRING);
      report.row(
          workload,
          rates.at(workload, Server.JDBC).brief(),
          own.brief(),
          postGraphile.brief(),
          spring.brief(),
          own.over(postGraphile),
          own.over(spring));
    }
  }
}
