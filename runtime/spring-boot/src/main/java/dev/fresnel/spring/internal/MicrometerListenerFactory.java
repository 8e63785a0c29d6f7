package dev.fresnel.spring.internal;

import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
import graphql.GraphQLError;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Times requests and statements. No tag holds an operation's name or a statement's text, since
 * clients could make any number of them.
 */
public final class MicrometerListenerFactory implements Function<Request, RequestListener> {
  private final MeterRegistry registry;
  private final Outcomes requests;
  private final Outcomes statements;

  private record Outcomes(Timer success, Timer error) {
    Timer of(boolean succeeded) {
      return succeeded ? success : error;
    }
  }

  public MicrometerListenerFactory(MeterRegistry registry) {
    this.registry = registry;
    this.requests = timers(registry, "fresnel.requests", "GraphQL requests");
    this.statements = timers(registry, "fresnel.statements", "SQL statements that Fresnel wrote");
  }

  private static Outcomes timers(MeterRegistry registry, String name, String description) {
    return new Outcomes(
        Timer.builder(name).description(description).tag("outcome", "success").register(registry),
        Timer.builder(name).description(description).tag("outcome", "error").register(registry));
  }

  @Override
  public RequestListener apply(Request request) {
    Timer.Sample started = Timer.start(registry);
    return new RequestListener() {
      @Override
      public void statement(String sql, Duration took, int rows) {
        statements.of(rows >= 0).record(took);
      }

      @Override
      public void finished(List<GraphQLError> errors, Map<String, Object> extensions) {
        started.stop(requests.of(errors.isEmpty()));
      }
    };
  }
}
