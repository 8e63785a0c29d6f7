package dev.fresnel.internal.host;

import dev.fresnel.internal.exec.Batch;
import dev.fresnel.internal.exec.Engine;
import dev.fresnel.internal.exec.Execution;
import dev.fresnel.internal.exec.Levels;
import dev.fresnel.internal.exec.Scope;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.stream.Outbox;
import dev.fresnel.internal.stream.Subscriber;
import dev.fresnel.internal.stream.Subscriptions;
import graphql.execution.DataFetcherResult;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import java.util.List;
import java.util.concurrent.Flow;
import org.reactivestreams.FlowAdapters;

/**
 * Gives graphql-java a publisher of a subscription field's values, each resolved with its whole
 * selection set.
 */
record SubscriptionFetcher(Engine engine, Subscriptions subscriptions)
    implements DataFetcher<Object> {

  @Override
  public Object get(DataFetchingEnvironment environment) {
    HostedRequest hosted = HostedRequest.of(engine, environment);
    RootFetcher root = new RootFetcher(engine);
    Execution opening = hosted.execution(environment);
    Scope scope;
    Object source;
    try {
      scope = root.scope(hosted, environment);
      source = Subscriptions.authorize(opening, scope.nodes().get(0));
    } catch (RuntimeException e) {
      return root.refuse(e, environment, opening.request());
    }
    Subscriber.Front<Object> front =
        new Subscriber.Front<>() {
          @Override
          public Object resolve(Execution execution, Row event) {
            Row row = Levels.begin(execution, scope, List.of(event)).get(0);
            Levels.resolve(Batch.of(row), 0);
            Object result = FetcherResultFactory.of(row, 0, environment);
            return result instanceof DataFetcherResult<?> withErrors
                ? withErrors
                : DataFetcherResult.newResult().data(result).build();
          }

          @Override
          public Object fail(Throwable reason) {
            return root.refuse(reason, environment, opening.request());
          }

          @Override
          public boolean isShareable(Object item) {
            return false;
          }
        };
    Flow.Publisher<Object> events =
        subscriber ->
            subscriptions.open(
                new Subscriber<>(
                    engine,
                    opening.request(),
                    opening.variables(),
                    scope.nodes().get(0),
                    front,
                    Outbox.open(subscriber)),
                source,
                false);
    return FlowAdapters.toPublisher(events);
  }
}
