package dev.fresnel.server.internal.http;

import dev.fresnel.runtime.OperationKind;
import dev.fresnel.runtime.Response;
import dev.fresnel.runtime.internal.http.HttpError;
import dev.fresnel.runtime.internal.http.ResponseMediaType;
import dev.fresnel.server.internal.operation.Operation;
import dev.fresnel.server.internal.operation.Relay;
import dev.fresnel.server.internal.operation.Streams;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.util.IteratingCallback;
import org.jspecify.annotations.Nullable;

/** Sends an operation's responses in one HTTP body, each as soon as it is ready. */
final class ResponseStream implements Relay.Sink, Streams.Stream {
  private final Exchange exchange;
  private final Framing framing;
  private final boolean endless;
  private final Streams streams;
  private final Relay relay;
  private final Writer writer = new Writer();

  // Guarded by this. Jetty takes one write at a time, but heartbeats and the end come unasked.
  private final Queue<Write> writes = new ArrayDeque<>();
  private boolean opened;
  private boolean ended;

  ResponseStream(
      Exchange exchange,
      Framing framing,
      Operation operation,
      OperationKind kind,
      Streams streams) {
    this.exchange = exchange;
    this.framing = framing;
    this.endless = kind == OperationKind.SUBSCRIPTION;
    this.streams = streams;
    this.relay = new Relay(operation, this, exchange.request().getComponents().getExecutor());
  }

  void start() {
    exchange.request().addFailureListener(writer::abort);
    relay.start();
    if (endless) {
      // Only now, so that a client which has the headers misses no later event.
      synchronized (this) {
        open();
      }
      writer.iterate();
      streams.add(this);
      // The writer may have finished, and tried to remove this, before it was added.
      if (writer.finished) {
        streams.remove(this);
      }
    }
  }

  @Override
  public void next(Response response, Runnable written) {
    ResponseMediaType type = exchange.accept().json();
    if (!response.executed() && type != null && takeOver()) {
      exchange.send(type.statusOf(response), type, response.bytes());
    } else {
      queue(new Write(framing.frame(response.bytes()), false, written));
    }
  }

  @Override
  public void complete() {
    queue(new Write(framing.closing(), true, () -> {}));
  }

  @Override
  public void fail(HttpError refusal) {
    queue(new Write(framing.frame(Bytes.of(refusal.json())), false, () -> {}));
    complete();
  }

  @Override
  public void heartbeat() {
    boolean quiet;
    synchronized (this) {
      quiet = writes.isEmpty();
    }
    if (quiet) {
      queue(new Write(framing.heartbeat(), false, () -> {}));
    }
  }

  /** Leaves out the closing frame: a client that sees one does not subscribe again. */
  @Override
  public void drain() {
    relay.cancel();
    queue(new Write(ByteBuffer.allocate(0), true, () -> {}));
  }

  /** Claims the response for a plain answer with a status of its own, if no stream has begun. */
  private synchronized boolean takeOver() {
    if (opened) {
      return false;
    }
    opened = true;
    ended = true;
    writer.finished = true;
    return true;
  }

  private void queue(Write write) {
    synchronized (this) {
      if (ended) {
        return;
      }
      open();
      writes.add(write);
      ended = write.last();
    }
    writer.iterate();
  }

  private void open() {
    if (!opened) {
      opened = true;
      HttpFields.Mutable headers = exchange.begin(HttpStatus.OK_200, framing.contentType());
      headers.put(HttpHeader.CACHE_CONTROL, "no-store, no-transform");
      // Without this, nginx holds events back until its buffer is full.
      headers.put("X-Accel-Buffering", "no");
      writes.add(new Write(framing.opening(), false, () -> {}));
    }
  }

  private synchronized @Nullable Write nextWrite() {
    return writes.poll();
  }

  private record Write(ByteBuffer bytes, boolean last, Runnable written) {}

  private final class Writer extends IteratingCallback {
    private @Nullable Write current;
    private volatile boolean finished;

    @Override
    protected Action process() {
      if (current != null) {
        if (current.last()) {
          return Action.SUCCEEDED;
        }
        current.written().run();
      }
      current = nextWrite();
      if (current == null) {
        return Action.IDLE;
      }
      Bytes.write(exchange.response(), current.last(), current.bytes(), this);
      return Action.SCHEDULED;
    }

    @Override
    protected void onCompleteSuccess() {
      finish();
      exchange.callback().succeeded();
    }

    @Override
    protected void onCompleteFailure(Throwable cause) {
      relay.cancel();
      if (finish()) {
        exchange.callback().failed(cause);
      }
    }

    /** Says whether the exchange was still this writer's to complete. */
    private boolean finish() {
      boolean first;
      synchronized (ResponseStream.this) {
        first = !finished;
        finished = true;
        opened = true;
        ended = true;
        writes.clear();
      }
      streams.remove(ResponseStream.this);
      return first;
    }
  }
}
