package dev.fresnel.server.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The client's end of a socket. It reads from the network only while a test asks for a message. */
public final class Peer implements AutoCloseable {
  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final WebSocket socket;

  Peer(WebSocket.Builder builder, URI address) {
    socket = builder.buildAsync(address, new Listener()).join();
  }

  public Peer init() {
    return init("{}");
  }

  public Peer init(String payload) {
    send("{\"type\":\"connection_init\",\"payload\":" + payload + "}");
    assertThat(next()).isEqualTo("{\"type\":\"connection_ack\"}");
    return this;
  }

  public Peer subscribe(String id, String query) {
    return send(
        "{\"id\":\"" + id + "\",\"type\":\"subscribe\",\"payload\":" + Client.body(query) + "}");
  }

  public Peer send(String message) {
    socket.sendText(message, true).join();
    return this;
  }

  public Peer sendBinary() {
    socket.sendBinary(ByteBuffer.allocate(4), true).join();
    return this;
  }

  /** Returns once the server has read all that was sent, and had nothing else to say. */
  public Peer sync() {
    assertThat(send("{\"type\":\"ping\"}").next()).isEqualTo("{\"type\":\"pong\"}");
    return this;
  }

  /** The next message, or "closed", the code and the reason. */
  public String next() {
    socket.request(1);
    try {
      String message = received.poll(10, TimeUnit.SECONDS);
      assertThat(message).as("the next message").isNotNull();
      return message;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Hangs up without a word. */
  @Override
  public void close() {
    socket.abort();
  }

  private final class Listener implements WebSocket.Listener {
    private final StringBuilder message = new StringBuilder();

    @Override
    public void onOpen(WebSocket socket) {}

    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
      message.append(part);
      if (last) {
        received.add(message.toString());
        message.setLength(0);
      } else {
        socket.request(1);
      }
      return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
      received.add("closed " + code + " " + reason);
      return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable error) {
      received.add("closed 1006 " + error);
    }
  }
}
