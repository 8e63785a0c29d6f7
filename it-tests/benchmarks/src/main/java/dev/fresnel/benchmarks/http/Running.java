package dev.fresnel.benchmarks.http;

import dev.fresnel.benchmarks.contestant.Answerer;
import dev.fresnel.benchmarks.contestant.Workload;
import dev.fresnel.benchmarks.data.Dataset;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A server's process, which ends when its standard input does. Close it after use. */
public final class Running implements Answerer, AutoCloseable {
  static final int CLIENTS = Dataset.CONNECTIONS;
  private static final Pattern RESULT = Pattern.compile("(?m)^result (\\d+) (\\d+)$");

  private final Server server;
  private final Process process;
  private final int port;

  /** Starts a server for a schema of the database at a JDBC address. */
  public Running(Server server, String database, String schema) throws IOException {
    this.server = server;
    process =
        server.process(database, schema).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String line = process.inputReader(StandardCharsets.UTF_8).readLine();
    if (line == null || !line.matches("\\d+")) {
      process.destroy();
      throw new IOException(server + " did not start; in place of its port it printed " + line);
    }
    port = Integer.parseInt(line);
  }

  public Server server() {
    return server;
  }

  @Override
  public void answer(Workload workload, OutputStream out) throws IOException {
    post(server.path(workload), server.body(workload), out);
  }

  public void post(String path, String json, OutputStream out) throws IOException {
    HttpURLConnection call = (HttpURLConnection) URI.create(url(path)).toURL().openConnection();
    call.setRequestProperty("Content-Type", "application/json");
    call.setRequestProperty("Accept", "application/json");
    call.setDoOutput(true);
    try (OutputStream body = call.getOutputStream()) {
      body.write(json.getBytes(StandardCharsets.UTF_8));
    }
    try (InputStream answer = call.getInputStream()) {
      answer.transferTo(out);
    }
  }

  /** Requests a second under wrk. Throws if any of them fails. */
  double load(Workload workload, int seconds)
      throws IOException, InterruptedException, SQLException {
    ProcessBuilder command =
        new ProcessBuilder(
            "wrk",
            "-t1",
            "-c" + CLIENTS,
            "-d" + (workload == Workload.DEEP ? seconds * 3 / 2 : seconds) + "s",
            "--timeout",
            "30s",
            "-s",
            "post.lua",
            url(server.path(workload)));
    command.environment().put("BODY", server.body(workload));
    int size = json(workload).getBytes(StandardCharsets.UTF_8).length;
    command.environment().put("ANSWER_BYTES", String.valueOf(size));
    Process wrk = command.redirectErrorStream(true).start();
    String output = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher result = RESULT.matcher(output);
    if (wrk.waitFor() != 0 || !result.find()) {
      throw new IOException("Requests for " + workload + " failed on " + server + ":\n" + output);
    }
    // The requests that wrk left behind must not run in the next contestant's turn.
    answer(workload, OutputStream.nullOutputStream());
    // They count as half done, or a short turn would be unfair to a slow server.
    double answered = Long.parseLong(result.group(1)) + CLIENTS / 2.0;
    return answered / (Long.parseLong(result.group(2)) / 1e6);
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().join();
  }

  private String url(String path) {
    return "http://127.0.0.1:" + port + path;
  }
}
