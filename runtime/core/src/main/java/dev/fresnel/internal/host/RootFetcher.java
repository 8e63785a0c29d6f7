package dev.fresnel.internal.host;

import dev.fresnel.internal.error.Exhausted;
import dev.fresnel.internal.error.Failure;
import dev.fresnel.internal.exec.Batch;
import dev.fresnel.internal.exec.Engine;
import dev.fresnel.internal.exec.Execution;
import dev.fresnel.internal.exec.Levels;
import dev.fresnel.internal.exec.Plan;
import dev.fresnel.internal.exec.Scope;
import dev.fresnel.internal.model.RoleGuard;
import dev.fresnel.internal.model.Row;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Request;
import graphql.GraphQLError;
import graphql.execution.DataFetcherResult;
import graphql.language.SelectionSet;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Resolves a field and its whole selection set, on one connection, and leaves the results in
 * batches for the fetchers below to read. So a bare {@code GraphQL} batches with no set-up.
 */
record RootFetcher(Engine engine) implements DataFetcher<@Nullable Object> {

  @Override
  public @Nullable Object get(DataFetchingEnvironment environment) {
    return resolve(environment, Levels.root());
  }

  @Nullable Object resolve(DataFetchingEnvironment environment, Row parent) {
    HostedRequest request = HostedRequest.of(engine, environment);
    synchronized (request) {
      Row row;
      try (Execution execution = request.execution(environment)) {
        // The guards have not been checked yet if the parent came from the host's own fetcher.
        RoleGuard.require(parent.type().guards(), execution.clearance(), parent.type().name());
        row = Levels.begin(execution, scope(request, environment), List.of(parent)).get(0);
        Levels.resolve(Batch.of(row), 0);
      } catch (ClientException | Exhausted e) {
        return refuse(e, environment, request.execution(environment).request());
      }
      return FetcherResultFactory.of(row, 0, environment);
    }
  }

  /** Checks the whole operation against the limits, and returns the plan for this field alone. */
  Scope scope(HostedRequest request, DataFetchingEnvironment environment) {
    Plan plan =
        request.plan(
            environment.getOperationDefinition(),
            environment.getFragmentsByName(),
            environment.getVariables());
    GraphQLObjectType type =
        Objects.requireNonNull(
            engine
                .schema()
                .getObjectType(((GraphQLNamedType) environment.getParentType()).getName()));
    return plan.scope(type, List.of(new SelectionSet(environment.getMergedField().getFields())));
  }

  Object refuse(Throwable thrown, DataFetchingEnvironment environment, Request request) {
    GraphQLError error =
        engine
            .settings()
            .reporter()
            .insist(
                Failure.of(Exhausted.unwrap(thrown)),
                environment.getExecutionStepInfo().getPath().toList(),
                Stream.ofNullable(environment.getField().getSourceLocation()).toList(),
                request);
    return DataFetcherResult.newResult().error(error).build();
  }
}
