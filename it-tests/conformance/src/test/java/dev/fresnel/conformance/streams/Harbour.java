package dev.fresnel.conformance.streams;

import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.annotation.Union;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.FlowAdapters;
import org.reactivestreams.Publisher;

/** Events without tables. */
@Schema(include = Harbour.class)
interface Harbour {
  enum Flag {
    RED,
    BLUE
  }

  @Scalar
  record CallSign(String letters) {}

  @Union
  sealed interface Movement permits Arrival, Departure {}

  @GraphQLType
  record Arrival(
      CallSign sign,
      Flag flag,
      long tons,
      BigDecimal dues,
      Instant at,
      LocalDate built,
      @SuppressWarnings("ArrayRecordComponent") byte[] seal,
      Json papers,
      Optional<String> pilot,
      List<@Nullable Departure> earlier)
      implements Movement {}

  @GraphQLType
  record Departure(String port) implements Movement {
    @Field
    static boolean cleared(@Context Customs customs) throws InterruptedException {
      return customs.open().await(60, TimeUnit.SECONDS);
    }
  }

  record Customs(CountDownLatch open) {}

  record Source(Flow.Publisher<Integer> publisher) {}

  @GraphQLType
  record Tide(int height) {
    @Field
    int inverse() {
      return 60 / height;
    }
  }

  interface Broadcasts {
    @Subscription
    Movement moved();

    @Subscription(topic = "moved")
    Departure departed();

    @Subscription
    @Nullable Integer bell();

    @Subscription(topic = "port.{port}")
    Departure departedFrom(String port);
  }

  final class Gauge {
    final SubmissionPublisher<Tide> readings = new SubmissionPublisher<>();

    @Query
    static boolean open() {
      return true;
    }

    @Subscription
    static Flow.Publisher<@Nullable Integer> given(@Context Source source) {
      return source.publisher();
    }

    @Subscription
    @Guard
    Flow.Publisher<@Nullable Tide> tides() {
      return readings;
    }

    @Subscription
    Publisher<Tide> reactiveTides(int station) {
      if (station != 1) {
        throw new ClientException(ErrorCode.NOT_FOUND, "No such station");
      }
      return FlowAdapters.toPublisher(readings);
    }
  }
}
