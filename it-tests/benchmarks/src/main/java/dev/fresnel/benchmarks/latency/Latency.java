package dev.fresnel.benchmarks.latency;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.benchmarks.contestant.Agreement;
import dev.fresnel.benchmarks.contestant.Contestant;
import dev.fresnel.benchmarks.contestant.Workload;
import dev.fresnel.benchmarks.data.Dataset;
import dev.fresnel.benchmarks.http.Running;
import dev.fresnel.benchmarks.http.Server;
import dev.fresnel.benchmarks.measure.Grid;
import dev.fresnel.benchmarks.measure.Report;
import dev.fresnel.benchmarks.measure.Requests;
import dev.fresnel.benchmarks.measure.Sample;
import dev.fresnel.benchmarks.measure.Settings;
import dev.fresnel.benchmarks.measure.Stopwatch;
import dev.fresnel.benchmarks.measure.Turn;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** All contestants, a millisecond from the database: {@code Latency.measure(data, report)}. */
public final class Latency {
  private static final Settings SETTINGS = new Settings("latency");
  private static final Duration DELAY = Duration.ofMillis(1);

  /** A server gets fewer requests than code in this process, so its turns to warm up are longer. */
  private static final int SERVER_WARMUP_FACTOR = 3;

  private Latency() {}

  public static void measure(Dataset data, Report report) throws IOException, SQLException {
    try (DelayingProxy proxy = new DelayingProxy(Dataset.server())) {
      printInProcess(inProcess(data, proxy), report);
      printOverHttp(overHttp(data, proxy), report);
    }
  }

  private static Grid inProcess(Dataset data, DelayingProxy proxy)
      throws IOException, SQLException {
    try (HikariDataSource pool = Dataset.pool(proxy.url(), data.schema())) {
      Agreement.checkAll(pool);
      return time(Requests.turns(pool), SETTINGS.turn(), proxy);
    }
  }

  private static Grid overHttp(Dataset data, DelayingProxy proxy) throws IOException, SQLException {
    List<Running> servers = new ArrayList<>();
    try {
      List<Turn> turns = new ArrayList<>();
      for (Server server : Server.values()) {
        Running running = new Running(server, proxy.url(), data.schema());
        servers.add(running);
        Agreement.check(server.toString(), running, Workload.OVER_HTTP, data.pool());
      }
      for (Workload workload : Workload.OVER_HTTP) {
        for (Running running : servers) {
          turns.add(new Turn(workload, running.server(), out -> running.answer(workload, out)));
        }
      }
      return time(turns, SETTINGS.turn().multipliedBy(SERVER_WARMUP_FACTOR), proxy);
    } finally {
      for (Running running : servers) {
        running.close();
      }
    }
  }

  /** Warms up without the delay, under which too few requests would run to compile the code. */
  private static Grid time(List<Turn> turns, Duration warmupTurn, DelayingProxy proxy)
      throws IOException, SQLException {
    new Stopwatch(turns, warmupTurn).run(SETTINGS.warmup(10));
    proxy.delayBy(DELAY);
    Grid time = new Stopwatch(turns, SETTINGS.turn()).run(SETTINGS.rounds(10));
    proxy.delayBy(Duration.ZERO);
    return time;
  }

  private static void printInProcess(Grid time, Report report) {
    report.table(
        "Milliseconds per request in process, with 1 ms of latency",
        "Workload",
        Contestant.JDBC,
        Contestant.FRESNEL,
        Contestant.FRONT,
        Contestant.GRAPHQL_JAVA,
        "Time, against JDBC by hand",
        "Speed, against graphql-java");
    for (Workload workload : Requests.chosen()) {
      Sample own = time.at(workload, Contestant.FRESNEL);
      Sample jdbc = time.at(workload, Contestant.JDBC);
      Sample peer = time.at(workload, Contestant.GRAPHQL_JAVA);
      report.row(
          workload,
          jdbc.brief(),
          own.brief(),
          time.at(workload, Contestant.FRONT).brief(),
          peer.brief(),
          own.over(jdbc),
          peer.over(own));
    }
  }

  private static void printOverHttp(Grid time, Report report) {
    report.table(
        "Milliseconds per request over HTTP from one client, with 1 ms of latency",
        "Workload",
        Server.JDBC,
        Server.FRESNEL,
        Server.POSTGRAPHILE,
        Server.SPRING,
        "Speed, against PostGraphile",
        "Speed, against Spring");
    for (Workload workload : Workload.OVER_HTTP) {
      Sample own = time.at(workload, Server.FRESNEL);
      Sample postGraphile = time.at(workload, Server.POSTGRAPHILE);
      Sample spring = time.at(workload, Server.SPRING);
      report.row(
          workload,
          time.at(workload, Server.JDBC).brief(),
          own.brief(),
          postGraphile.brief(),
          spring.brief(),
          postGraphile.over(own),
          spring.over(own));
    }
  }
}
