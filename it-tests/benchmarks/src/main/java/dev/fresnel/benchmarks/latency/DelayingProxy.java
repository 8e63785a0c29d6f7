package dev.fresnel.benchmarks.latency;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A TCP proxy on loopback that holds back what clients send to PostgreSQL. */
final class DelayingProxy implements AutoCloseable {
  private static final int POSTGRES_PORT = 5432;

  private final ServerSocket listener;
  private final String serverUrl;
  private final URI server;
  private volatile long delayNanos;

  /** Starts a proxy, without any delay, for the server at a JDBC address. */
  DelayingProxy(String serverUrl) throws IOException {
    this.serverUrl = serverUrl;
    server = URI.create(serverUrl.substring("jdbc:".length()));
    listener = new ServerSocket(0, 64, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    start(this::accept);
  }

  /** The JDBC address that leads through the proxy. */
  String url() {
    return serverUrl.replace(server.getRawAuthority(), "127.0.0.1:" + listener.getLocalPort());
  }

  void delayBy(Duration delay) {
    delayNanos = delay.toNanos();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private void accept() throws IOException {
    while (!listener.isClosed()) {
      Socket client = listener.accept();
      Socket database =
          new Socket(server.getHost(), server.getPort() < 0 ? POSTGRES_PORT : server.getPort());
      start(() -> copy(client, database, true));
      start(() -> copy(database, client, false));
    }
  }

  private void copy(Socket from, Socket to, boolean delayed) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      InputStream in = from.getInputStream();
      OutputStream out = to.getOutputStream();
      byte[] buffer = new byte[1 << 16];
      boolean continued = false;
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        if (delayed && !continued) {
          pause();
        }
        // What has arrived during the pause is part of the same round trip.
        continued = delayed && in.available() > 0;
        out.write(buffer, 0, length);
      }
    }
  }

  private void pause() {
    long end = System.nanoTime() + delayNanos;
    for (long left = delayNanos; left > 0; left = end - System.nanoTime()) {
      LockSupport.parkNanos(left);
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
                // These threads end when one of their sockets is closed.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
