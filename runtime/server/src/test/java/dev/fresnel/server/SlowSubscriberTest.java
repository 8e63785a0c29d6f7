package dev.fresnel.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Topic;
import dev.fresnel.server.library.LibrarySchema;
import dev.fresnel.server.support.Answer;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Peer;
import dev.fresnel.server.support.Site;
import java.io.IOException;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SlowSubscriberTest {
  private static final String NOTICES = "subscription { notices }";

  // Together, several times what the kernel buffers for a connection.
  private static final int EVENTS = 300;
  private static final String PADDING = " ".repeat(100_000);

  @RegisterExtension final Site site = new Site(Limits.defaults().withSubscriberBuffer(8));

  @Test
  void thoseWhoStopReadingAreDroppedWithAReasonAndHoldUpNobody() throws IOException {
    Client client = site.start(builder -> builder.threads(2));
    Topic<String> topic = LibrarySchema.noticesTopic(site.api);

    try (Peer quick = client.socket().init().subscribe("1", NOTICES).sync();
        Peer slowSocket = client.socket().init().subscribe("1", NOTICES).sync();
        Socket slowStream = client.rawQuery("text/event-stream", NOTICES)) {
      assertThat(new String(slowStream.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 200");

      for (int i = 0; i < EVENTS; i++) {
        topic.publish(i + PADDING);
        assertThat(numberOf(quick.next())).isEqualTo(i);
      }

      int received = 0;
      String message = slowSocket.next();
      for (; !message.contains("LIMIT_EXCEEDED"); message = slowSocket.next()) {
        assertThat(numberOf(message)).isEqualTo(received++);
      }
      assertThat(received).isLessThan(EVENTS);
      assertThat(message).contains("subscriberBuffer");

      String body = new String(slowStream.getInputStream().readAllBytes(), UTF_8);
      assertThat(body.substring(body.lastIndexOf("event: next")))
          .contains("LIMIT_EXCEEDED", "subscriberBuffer", "event: complete");
    }
  }

  private static int numberOf(String message) {
    return Integer.parseInt(((String) Answer.at(message, "payload.data.notices")).strip());
  }
}
