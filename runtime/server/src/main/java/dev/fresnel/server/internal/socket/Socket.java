package dev.fresnel.server.internal.socket;

import dev.fresnel.server.internal.operation.Settings;
import dev.fresnel.server.internal.operation.Streams;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.eclipse.jetty.util.thread.Scheduler;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One WebSocket. It stops reading while its client has much work running or many messages unread,
 * so that a client which only sends can use up neither the threads nor the memory.
 *
 * <p>It is public because Jetty calls it through method handles.
 */
public final class Socket implements Session.Listener, Streams.Stream, Wire {
  private static final Logger LOG = LoggerFactory.getLogger(Socket.class);
  private static final int MOST_RUNNING = 16;

  /** More than live operations can queue, at a response and its completion each. */
  private static final int MOST_UNWRITTEN = 3 * Conversation.MOST_OPERATIONS;

  private final Settings settings;
  private final Streams streams;
  private final Executor threads;
  private final Scheduler scheduler;
  private final Conversation conversation;
  private volatile @Nullable Session session;
  private volatile Scheduler.@Nullable Task initTimeout;
  private volatile long lastHeard = System.nanoTime();

  // Guarded by this.
  private int running;
  private int unwritten;
  private boolean paused;

  Socket(
      Settings settings,
      Streams streams,
      Executor threads,
      Scheduler scheduler,
      Function<Wire, Conversation> protocol) {
    this.settings = settings;
    this.streams = streams;
    this.threads = threads;
    this.scheduler = scheduler;
    this.conversation = protocol.apply(this);
  }

  @Override
  public void onWebSocketOpen(Session session) {
    this.session = session;
    initTimeout = scheduler.schedule(conversation::requireInit, settings.heartbeat());
    streams.add(this);
    session.demand();
  }

  @Override
  public void onWebSocketText(String message) {
    lastHeard = System.nanoTime();
    conversation.receive(message);
    readOn();
  }

  @Override
  public void onWebSocketBinary(ByteBuffer payload, Callback callback) {
    callback.succeed();
    conversation.receiveBinary();
    readOn();
  }

  @Override
  public void onWebSocketPong(ByteBuffer payload) {
    lastHeard = System.nanoTime();
    readOn();
  }

  @Override
  public void onWebSocketError(Throwable cause) {
    LOG.debug("A socket failed", cause);
  }

  @Override
  public void onWebSocketClose(int code, String reason, Callback callback) {
    Scheduler.Task timeout = initTimeout;
    if (timeout != null) {
      timeout.cancel();
    }
    conversation.abandon();
    streams.remove(this);
    callback.succeed();
  }

  /**
   * Our own pings count as traffic for Jetty, so only their answers show that the peer is there.
   */
  @Override
  public void heartbeat() {
    synchronized (this) {
      if (running >= MOST_RUNNING) {
        lastHeard = System.nanoTime(); // It is the server that is not listening.
      }
    }
    if (System.nanoTime() - lastHeard > settings.idleTimeout().toNanos()) {
      session().disconnect();
    } else {
      session().sendPing(ByteBuffer.allocate(0), Callback.NOOP);
    }
  }

  @Override
  public void drain() {
    conversation.drain();
  }

  @Override
  public void send(String message, Runnable written) {
    count(0, 1);
    Runnable succeeded =
        () -> {
          count(0, -1);
          written.run();
        };
    session().sendText(message, Callback.from(succeeded, failure -> count(0, -1)));
  }

  @Override
  public void close(int code, String reason) {
    session().close(code, reason, Callback.NOOP);
  }

  @Override
  public Executor executor() {
    return work -> {
      count(1, 0);
      threads.execute(
          () -> {
            try {
              work.run();
            } finally {
              count(-1, 0);
            }
          });
    };
  }

  private void readOn() {
    synchronized (this) {
      paused = true;
    }
    count(0, 0);
  }

  /** Notes a change in the load, and reads the next message if one is due and there is room. */
  private void count(int moreRunning, int moreUnwritten) {
    boolean resume;
    synchronized (this) {
      running += moreRunning;
      unwritten += moreUnwritten;
      resume = paused && running < MOST_RUNNING && unwritten < MOST_UNWRITTEN;
      paused &= !resume;
    }
    if (resume) {
      session().demand();
    }
  }

  private Session session() {
    return Objects.requireNonNull(session);
  }
}
