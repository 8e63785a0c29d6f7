package dev.fresnel.benchmarks.startup;

import dev.fresnel.benchmarks.data.Dataset;
import dev.fresnel.benchmarks.measure.Report;
import dev.fresnel.benchmarks.measure.Sample;
import dev.fresnel.benchmarks.measure.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Fresh JVMs that answer one query from the database: {@code Startup.measure(data, report)}. */
public final class Startup {
  private static final String QUERY = "{ genre(genreId: 1) { name } }";

  private record Launch(String answer, double milliseconds) {}

  private Startup() {}

  public static void measure(Dataset data, Report report) throws IOException, InterruptedException {
    report.table(
        "Milliseconds from launch to the first answer",
        "Tables",
        "Fresnel",
        "graphql-java",
        "Time, against graphql-java");
    for (int tables : List.of(10, 1000)) {
      Path classes = WideProgram.compile(tables);
      Sample own = new Sample();
      Sample peer = new Sample();
      for (int round = 0; round < new Settings("startup").rounds(9); round++) {
        Launch ours = launch(WideProgram.MAIN, classes, data);
        Launch theirs = launch(FromSdl.class.getName(), classes, data);
        if (!ours.answer().equals(theirs.answer())) {
          throw new IllegalStateException("The answers differ: " + ours + ", " + theirs);
        }
        own.add(ours.milliseconds());
        peer.add(theirs.milliseconds());
      }
      report.row(tables, own, peer, own.over(peer));
    }
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private static Launch launch(String main, Path classes, Dataset data)
      throws IOException, InterruptedException {
    String path = System.getProperty("java.class.path") + File.pathSeparator + classes;
    ProcessBuilder command =
        new ProcessBuilder(
                tool("java"), "-cp", path, main, QUERY, classes.resolve(WideProgram.SDL).toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("BENCHMARK_JDBC_URL", Dataset.url(Dataset.server(), data.schema()));
    long started = System.nanoTime();
    Process process = command.start();
    String answer = process.inputReader(StandardCharsets.UTF_8).readLine();
    double milliseconds = (System.nanoTime() - started) / 1e6;
    if (process.waitFor() != 0 || answer == null || !answer.startsWith("{\"data\":{\"genre\":{")) {
      throw new IOException(main + " answered " + answer);
    }
    return new Launch(answer, milliseconds);
  }
}
