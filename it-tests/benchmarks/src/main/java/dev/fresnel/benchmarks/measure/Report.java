package dev.fresnel.benchmarks.measure;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints Markdown: {@code report.table("Time", "Workload", "µs"); report.row(ONE, sample)}. */
public record Report(PrintStream out) {

  public void table(String title, Object... columns) {
    out.printf("%n%s%n%n", title);
    row(columns);
    out.println("|---".repeat(columns.length) + "|");
  }

  public void row(Object... cells) {
    out.println(
        Arrays.stream(cells).map(Object::toString).collect(Collectors.joining(" | ", "| ", " |")));
  }
}
