package dev.fresnel.benchmarks.measure;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;

/** One contestant at one workload: {@code new Turn(ONE, FRESNEL, out -> answer(out))}. */
public record Turn(Object workload, Object contestant, Task task) {
  /** Answers one request. */
  public interface Task {
    void run(OutputStream out) throws IOException, SQLException;
  }
}
