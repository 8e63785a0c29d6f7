package dev.fresnel.internal.host;

import dev.fresnel.internal.exec.Engine;
import dev.fresnel.internal.exec.Execution;
import dev.fresnel.internal.exec.Listeners;
import dev.fresnel.internal.exec.Plan;
import dev.fresnel.internal.request.InputLimitChecker;
import dev.fresnel.internal.request.Operation;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import graphql.ExecutionInput;
import graphql.GraphQLContext;
import graphql.execution.CoercedVariables;
import graphql.execution.ExecutionId;
import graphql.execution.ExecutionStepInfo;
import graphql.language.FragmentDefinition;
import graphql.language.OperationDefinition;
import graphql.schema.DataFetchingEnvironment;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fresnel's state for one execution by graphql-java. It is kept in the {@code GraphQLContext}, so
 * that all root fields share it.
 */
final class HostedRequest {
  private final Engine engine;
  private final @Nullable ExecutionId id;
  private final Request request;
  private final Listeners listeners;
  private @Nullable ExecutionStepInfo root;
  private @Nullable Plan plan;
  private boolean introspects;
  private @Nullable Execution execution;

  private HostedRequest(
      Engine engine, @Nullable ExecutionId id, Request request, @Nullable Listeners given) {
    this.engine = engine;
    this.id = id;
    this.request = request;
    this.listeners = given == null ? Listeners.of(engine.settings(), request) : given;
  }

  static HostedRequest begin(Engine engine, ExecutionInput input) {
    Request base =
        Request.of(input.getQuery())
            .withOperationName(input.getOperationName())
            .withVariables(input.getVariables())
            .withLocale(input.getLocale());
    GraphQLContext context = input.getGraphQLContext();
    return new HostedRequest(
            engine,
            input.getExecutionId(),
            withContext(base, context),
            context.get(Listeners.class))
        .storeIn(context);
  }

  /**
   * Returns the state of a fetcher's request. Without Fresnel's instrumentation the first fetcher
   * creates it, and the query text is then unknown.
   */
  static HostedRequest of(Engine engine, DataFetchingEnvironment environment) {
    GraphQLContext context = environment.getGraphQlContext();
    HostedRequest known = context.get(engine);
    if (known != null && known.isForExecutionOf(environment)) {
      return known;
    }
    Request base =
        Request.of("")
            .withOperationName(environment.getOperationDefinition().getName())
            .withLocale(Objects.requireNonNullElse(environment.getLocale(), Locale.ENGLISH));
    HostedRequest first =
        new HostedRequest(engine, environment.getExecutionId(), withContext(base, context), null);
    first.root = rootOf(environment);
    return first.storeIn(context);
  }

  /**
   * A host may reuse a context and even an execution id, so an execution is identified by its root
   * step.
   */
  @SuppressWarnings("ReferenceEquality")
  private synchronized boolean isForExecutionOf(DataFetchingEnvironment environment) {
    if (root == null && Objects.equals(id, environment.getExecutionId())) {
      root = rootOf(environment);
    }
    return root == rootOf(environment);
  }

  private static ExecutionStepInfo rootOf(DataFetchingEnvironment environment) {
    ExecutionStepInfo step = environment.getExecutionStepInfo();
    while (step.hasParent()) {
      step = Objects.requireNonNull(step.getParent());
    }
    return step;
  }

  private HostedRequest storeIn(GraphQLContext context) {
    context.put(engine, this);
    return this;
  }

  private static Request withContext(Request base, GraphQLContext context) {
    Object viewer = context.get(Viewer.class);
    Request request = base.withViewer(viewer instanceof Viewer known ? known : null);
    for (Map.Entry<Object, Object> entry : context.stream().toList()) {
      if (entry.getKey() instanceof Class<?> type
          && type.isInstance(entry.getValue())
          && type != Viewer.class) {
        request = with(request, type, entry.getValue());
      }
    }
    return request;
  }

  private static <T> Request with(Request request, Class<T> type, Object value) {
    return request.withContext(type, type.cast(value));
  }

  Request request() {
    return request;
  }

  Listeners listeners() {
    return listeners;
  }

  /** Whether the operation that has been planned uses introspection. */
  synchronized boolean introspects() {
    return introspects;
  }

  /** Plans the operation on the first call, or throws if it is over a limit. */
  synchronized Plan plan(
      OperationDefinition operation,
      Map<String, FragmentDefinition> fragments,
      Map<String, Object> variables) {
    if (plan == null) {
      InputLimitChecker.check(variables, engine.settings().limits());
      Operation measured = new Operation(engine, operation, fragments);
      introspects = measured.introspects();
      plan = measured.plan(CoercedVariables.of(variables), false);
    }
    return plan;
  }

  /** The viewer is read again, since any instrumentation may have set it by now. */
  synchronized Execution execution(DataFetchingEnvironment environment) {
    if (execution == null) {
      boolean query =
          environment.getOperationDefinition().getOperation()
              == OperationDefinition.Operation.QUERY;
      execution =
          new Execution(
              engine,
              withContext(request, environment.getGraphQlContext()),
              CoercedVariables.of(environment.getVariables()),
              listeners,
              query);
    }
    return execution;
  }
}
