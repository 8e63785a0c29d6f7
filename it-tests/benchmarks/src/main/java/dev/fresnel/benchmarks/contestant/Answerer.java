package dev.fresnel.benchmarks.contestant;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;

/** Turns a request into the bytes of its response: {@code answerer.answer(Workload.ONE, out)}. */
@FunctionalInterface
public interface Answerer {
  void answer(Workload workload, OutputStream out) throws IOException, SQLException;

  default String json(Workload workload) throws IOException, SQLException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    answer(workload, out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
