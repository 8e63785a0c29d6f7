package dev.fresnel.conformance.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Response;
import dev.fresnel.runtime.Viewer;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQL;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.reactivestreams.FlowAdapters;
import org.reactivestreams.Publisher;
import tools.jackson.databind.JsonNode;

/** What one subscriber of one front has been sent. */
public final class Inbox {
  private static final String END = "\"end\"";

  private final BlockingQueue<String> signals = new LinkedBlockingQueue<>();
  private final long demand;
  private Flow.Subscription subscription;

  private Inbox(long demand) {
    this.demand = demand;
  }

  /** Subscribes through {@link Api#stream}. */
  public static Inbox direct(Api api, Request request, long demand) {
    Inbox inbox = new Inbox(demand);
    api.stream(request).subscribe(inbox.reading(Response::json));
    return inbox;
  }

  /** Subscribes through a bare graphql-java. */
  public static Inbox onSchema(Api api, Request request, long demand) {
    Map<Object, Object> context = new HashMap<>(request.context());
    context.put(Viewer.class, request.viewer());
    ExecutionResult result =
        GraphQL.newGraphQL(api.graphQLSchema())
            .build()
            .execute(
                ExecutionInput.newExecutionInput(request.query())
                    .variables(request.variables())
                    .locale(request.locale())
                    .graphQLContext(context));
    Inbox inbox = new Inbox(demand);
    if (result.getErrors().isEmpty()) {
      FlowAdapters.toFlowPublisher(result.<Publisher<ExecutionResult>>getData())
          .subscribe(inbox.reading(each -> Jsons.text(each.toSpecification())));
    } else {
      inbox.signals.add(Jsons.text(result.toSpecification()));
      inbox.signals.add(END);
    }
    return inbox;
  }

  /** The next response, or {@code "end"}. */
  public JsonNode next() {
    try {
      String signal = signals.poll(10, TimeUnit.SECONDS);
      assertThat(signal).as("the next response").isNotNull();
      return Jsons.tree(signal);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The subscription, to request more or to cancel. */
  public Flow.Subscription subscription() {
    return subscription;
  }

  private <T> Flow.Subscriber<T> reading(Function<T, String> json) {
    return new Flow.Subscriber<>() {
      @Override
      public void onSubscribe(Flow.Subscription opened) {
        subscription = opened;
        if (demand > 0) {
          opened.request(demand);
        }
      }

      @Override
      public void onNext(T item) {
        signals.add(json.apply(item));
      }

      @Override
      public void onError(Throwable failure) {
        signals.add(Jsons.text("onError: " + failure));
      }

      @Override
      public void onComplete() {
        signals.add(END);
      }
    };
  }
}
