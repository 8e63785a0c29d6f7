package dev.fresnel.benchmarks.measure;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;

/** One contestant at one workload. */
record Turn(Object workload, Object contestant, Task task) {
  interface Task {
    void run(OutputStream out) throws IOException, SQLException;
  }
}
