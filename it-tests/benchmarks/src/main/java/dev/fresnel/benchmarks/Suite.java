package dev.fresnel.benchmarks;

import dev.fresnel.benchmarks.data.Dataset;
import dev.fresnel.benchmarks.http.Throughput;
import dev.fresnel.benchmarks.large.LargeTables;
import dev.fresnel.benchmarks.latency.Latency;
import dev.fresnel.benchmarks.measure.Report;
import dev.fresnel.benchmarks.measure.Requests;
import dev.fresnel.benchmarks.measure.Scale;
import dev.fresnel.benchmarks.startup.Startup;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;

/** Runs the parts that its arguments name, as in {@code it-tests/benchmarks/run requests http}. */
public final class Suite {
  private Suite() {}

  public static void main(String[] parts) throws Exception {
    String folder = System.getenv().getOrDefault("CHINOOK_DIR", "");
    Path chinook = folder.isBlank() ? null : Path.of(folder);
    Report report = new Report(new PrintStream(System.out, true, StandardCharsets.UTF_8));
    for (int i = 0; i < parts.length; i++) {
      try (Dataset data = Dataset.create(chinook)) {
        if (i == 0) {
          describe(data, chinook == null ? "Generated data" : "Chinook", report);
        }
        switch (parts[i]) {
          case "requests" -> Requests.measure(data, report);
          case "large" -> LargeTables.measure(data, report);
          case "latency" -> Latency.measure(data, report);
          case "scale" -> Scale.measure(data, report);
          case "http" -> Throughput.measure(data, report);
          case "startup" -> Startup.measure(data, report);
          default -> throw new IllegalArgumentException("There is no part named " + parts[i]);
        }
      }
    }
  }

  private static void describe(Dataset data, String rows, Report report) throws Exception {
    try (Connection connection = data.pool().getConnection()) {
      report
          .out()
          .printf(
              "%s on PostgreSQL %s; Java %s; %d cores. Medians, with quartiles in brackets.%n",
              rows,
              connection.getMetaData().getDatabaseProductVersion(),
              Runtime.version(),
              Runtime.getRuntime().availableProcessors());
    }
  }
}
