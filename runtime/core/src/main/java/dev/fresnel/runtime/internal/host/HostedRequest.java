package dev.fresnel.runtime.internal.host;

import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.internal.exec.Engine;
import dev.fresnel.runtime.internal.exec.Execution;
import dev.fresnel.runtime.internal.exec.Listeners;
import dev.fresnel.runtime.internal.exec.Plan;
import dev.fresnel.runtime.internal.request.InputSize;
import dev.fresnel.runtime.internal.request.Operation;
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
 * Our side of one of graphql-java's executions, kept in its context from one root field to the
 * next.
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
    Request bare =
        Request.of(input.getQuery())
            .withOperationName(input.getOperationName())
            .withVariables(input.getVariables())
            .withLocale(input.getLocale());
    GraphQLContext context = input.getGraphQLContext();
    return new HostedRequest(
            engine,
            input.getExecutionId(),
            withContext(bare, context),
            context.get(Listeners.class))
        .keptIn(context);
  }

  /**
   * Without our instrumentation, a fetcher is the first to hear of a request, and does not see its
   * text.
   */
  static HostedRequest of(Engine engine, DataFetchingEnvironment environment) {
    GraphQLContext context = environment.getGraphQlContext();
    HostedRequest known = context.get(engine);
    if (known != null && known.serves(environment)) {
      return known;
    }
    Request bare =
        Request.of("")
            .withOperationName(environment.getOperationDefinition().getName())
            .withLocale(Objects.requireNonNullElse(environment.getLocale(), Locale.ENGLISH));
    HostedRequest first =
        new HostedRequest(engine, environment.getExecutionId(), withContext(bare, context), null);
    first.root = rootOf(environment);
    return first.keptIn(context);
  }

  /**
   * A host may use a context, and even an id, again; the root of the steps is an execution's own.
   */
  @SuppressWarnings("ReferenceEquality")
  private synchronized boolean serves(DataFetchingEnvironment environment) {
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

  private HostedRequest keptIn(GraphQLContext context) {
    context.put(engine, this);
    return this;
  }

  private static Request withContext(Request bare, GraphQLContext context) {
    Object viewer = context.get(Viewer.class);
    Request request = bare.withViewer(viewer instanceof Viewer known ? known : null);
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

  /** The plan, made once; it throws if the operation is over a limit. */
  synchronized Plan plan(
      OperationDefinition operation,
      Map<String, FragmentDefinition> fragments,
      Map<String, Object> variables) {
    if (plan == null) {
      InputSize.check(variables, engine.settings().limits());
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
