package dev.fresnel.internal.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Flow;
import org.junit.jupiter.api.Test;

class ResponseBufferTest {
  private final List<String> signals = new ArrayList<>();
  private final ResponseBuffer<String> outbox =
      ResponseBuffer.open(
          new Flow.Subscriber<>() {
            @Override
            public void onSubscribe(Flow.Subscription subscription) {}

            @Override
            public void onNext(String item) {
              assertThat(item).isNotEqualTo("unwelcome");
              signals.add(item);
            }

            @Override
            public void onError(Throwable failure) {
              signals.add(failure.getClass().getSimpleName());
            }

            @Override
            public void onComplete() {
              signals.add("complete");
            }
          });

  @Test
  void holdsItemsAndTheEndUntilTheyAreAskedFor() {
    outbox.add("a");
    outbox.endWith("b");
    outbox.add("too late");
    outbox.request(1);
    assertThat(signals).containsExactly("a");

    outbox.request(Long.MAX_VALUE);
    outbox.request(Long.MAX_VALUE);
    assertThat(signals).containsExactly("a", "b", "complete");
  }

  @Test
  void cancellingReleasesTheSourceOnceAndSignalsNothing() {
    outbox.onEnd(() -> signals.add("released"));
    outbox.add("a");
    outbox.cancel();
    outbox.cancel();
    outbox.request(1);
    assertThat(signals).containsExactly("released");
  }

  @Test
  void aDemandOfZeroIsAnError() {
    outbox.request(0);
    assertThat(signals).containsExactly("IllegalArgumentException");
  }

  @Test
  void aSubscriberThatThrowsAnErrorIsCancelledAndTheSenderGoesOn() {
    outbox.onEnd(() -> signals.add("released"));
    outbox.request(2);
    outbox.add("unwelcome");
    outbox.add("a");
    assertThat(signals).containsExactly("released");
  }
}
