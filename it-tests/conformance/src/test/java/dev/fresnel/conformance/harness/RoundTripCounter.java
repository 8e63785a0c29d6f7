package dev.fresnel.conformance.harness;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jdbi.v3.core.Jdbi;

/**
 * A TCP proxy on loopback in front of a sandbox's server. It counts a round trip whenever the
 * client sends something after the server has answered.
 */
public final class RoundTripCounter implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final HikariDataSource pool = new HikariDataSource();
  private final AtomicInteger trips = new AtomicInteger();

  public RoundTripCounter(Sandbox sandbox) throws IOException {
    URI server = URI.create(sandbox.url().substring("jdbc:".length()));
    String own = listener.getInetAddress().getHostAddress() + ":" + listener.getLocalPort();
    pool.setJdbcUrl(sandbox.url().replace(server.getRawAuthority(), own));
    pool.setMaximumPoolSize(1);
    start(
        () -> {
          while (true) {
            Socket client = listener.accept();
            connect(
                client,
                new Socket(server.getHost(), server.getPort() < 0 ? 5432 : server.getPort()));
          }
        });
  }

  /** A {@link Jdbi} with one connection, which goes through the proxy. */
  public Jdbi jdbi() {
    return Jdbi.create(pool);
  }

  /** The round trips that some work makes. */
  public int during(Runnable work) {
    int before = trips.get();
    work.run();
    return trips.get() - before;
  }

  @Override
  public void close() throws IOException {
    pool.close();
    listener.close();
  }

  private void connect(Socket client, Socket server) {
    AtomicBoolean answered = new AtomicBoolean(true);
    start(() -> copy(client, server, () -> trips.addAndGet(answered.getAndSet(false) ? 1 : 0)));
    start(() -> copy(server, client, () -> answered.set(true)));
  }

  private static void copy(Socket from, Socket to, Runnable beforeEachWrite) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      InputStream in = from.getInputStream();
      byte[] buffer = new byte[1 << 16];
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        beforeEachWrite.run();
        to.getOutputStream().write(buffer, 0, length);
      }
    }
  }

  private interface SocketWork {
    void run() throws IOException;
  }

  private static void start(SocketWork work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                // Closing a socket is how these threads are ended.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
