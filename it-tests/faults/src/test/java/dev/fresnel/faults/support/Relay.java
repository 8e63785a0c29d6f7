package dev.fresnel.faults.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** A TCP relay in front of a test's database, which can cut a connection or fall silent. */
public final class Relay implements AutoCloseable {
  private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final Set<Socket> open = ConcurrentHashMap.newKeySet();
  private final AtomicInteger fuse = new AtomicInteger();
  private final AtomicInteger swallowed = new AtomicInteger();
  private final URI database;
  private volatile boolean silent;
  private volatile boolean cutsCommit;

  public Relay(String jdbcUrl) throws IOException {
    database = URI.create(jdbcUrl.substring("jdbc:".length()));
    start(this::accept);
  }

  /** The JDBC URL that leads through the relay. */
  public String url() {
    String here = "//127.0.0.1:" + entrance.getLocalPort();
    // Connector/J would encrypt the connection, and the relay could not recognize a commit.
    String options =
        database.getScheme().equals("mysql")
            ? "&sslMode=DISABLED&allowPublicKeyRetrieval=true"
            : "";
    return "jdbc:" + database.toString().replaceFirst("//[^/?]*", here) + options;
  }

  /** Drops the nth message from now, in either direction, and its connection with it. */
  public void cutAt(int message) {
    fuse.set(message);
  }

  /** Lets the next commit through, and drops its reply with the connection. */
  public void cutAtReplyToCommit() {
    cutsCommit = true;
  }

  /** Calls off a cut, and tells whether it had happened. */
  public boolean disarm() {
    return fuse.getAndSet(0) == 0;
  }

  /** Drops all messages and closes nothing, as a failed network does. */
  public void fallSilent() {
    silent = true;
  }

  /** How many messages the silence has taken. */
  public int swallowed() {
    return swallowed.get();
  }

  /** Ends a silence. The connections that lived through it are lost. */
  public void recover() {
    open.forEach(this::drop);
    silent = false;
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    open.forEach(this::drop);
  }

  private void accept() {
    int usual = database.getScheme().equals("postgresql") ? 5432 : 3306;
    while (!entrance.isClosed()) {
      try {
        Socket client = entrance.accept();
        open.add(client);
        Socket server =
            new Socket(database.getHost(), database.getPort() < 0 ? usual : database.getPort());
        open.add(server);
        start(() -> pump(client, server));
        start(() -> pump(server, client));
      } catch (IOException e) {
        if (!entrance.isClosed()) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }

  private void pump(Socket from, Socket to) {
    byte[] buffer = new byte[1 << 16];
    try {
      to.setTcpNoDelay(true);
      for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
        if (fuse.getAndUpdate(left -> Math.max(0, left - 1)) == 1) {
          break;
        }
        if (cutsCommit
            && new String(buffer, 0, count, StandardCharsets.ISO_8859_1)
                .toUpperCase(Locale.ROOT)
                .matches("(?s).*(?<!AUTO)COMMIT.*")) {
          cutsCommit = false;
          cutAt(1);
        }
        if (silent) {
          swallowed.incrementAndGet();
        } else {
          to.getOutputStream().write(buffer, 0, count);
        }
      }
    } catch (IOException ended) {
      // Either end may hang up at any time.
    } finally {
      drop(to);
      drop(from);
    }
  }

  private void drop(Socket socket) {
    open.remove(socket);
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "relay");
    thread.setDaemon(true);
    thread.start();
  }
}
