package dev.fresnel.runtime.internal.host;

import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.RequestListener;
import dev.fresnel.runtime.internal.exec.Engine;
import dev.fresnel.runtime.internal.exec.Listeners;
import dev.fresnel.runtime.internal.request.Documents;
import dev.fresnel.runtime.internal.request.InputSize;
import dev.fresnel.runtime.internal.request.Refusal;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import graphql.execution.AbortExecutionException;
import graphql.execution.ExecutionContext;
import graphql.execution.instrumentation.DocumentAndVariables;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.InstrumentationContext;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimpleInstrumentationContext;
import graphql.execution.instrumentation.parameters.InstrumentationCreateStateParameters;
import graphql.execution.instrumentation.parameters.InstrumentationExecuteOperationParameters;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
import graphql.execution.instrumentation.parameters.InstrumentationValidationParameters;
import graphql.language.Document;
import graphql.parser.ParserOptions;
import graphql.validation.QueryComplexityLimits;
import graphql.validation.ValidationError;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Gives a host's {@code GraphQL} what a schema cannot: early limits, coded errors and listeners.
 */
public final class HostInstrumentation implements Instrumentation {
  private final Engine engine;
  private final Limits limits;

  private static final class State implements InstrumentationState {
    final HostedRequest request;

    /** Why the request was stopped; graphql-java would report it in its own way. */
    @Nullable ClientException refusal;

    State(HostedRequest request) {
      this.request = request;
    }
  }

  public HostInstrumentation(Engine engine) {
    this.engine = engine;
    this.limits = engine.settings().limits();
  }

  @Override
  public InstrumentationState createState(InstrumentationCreateStateParameters parameters) {
    ExecutionInput input = parameters.getExecutionInput();
    input
        .getGraphQLContext()
        .put(ParserOptions.class, Documents.parserOptions(limits))
        .put(QueryComplexityLimits.KEY, QueryComplexityLimits.NONE);
    return new State(HostedRequest.begin(engine, input));
  }

  @Override
  public @Nullable InstrumentationContext<ExecutionResult> beginExecution(
      InstrumentationExecutionParameters parameters, @Nullable InstrumentationState state) {
    check(
        state,
        () -> {
          Documents.checkLength(parameters.getQuery(), limits);
          InputSize.check(parameters.getVariables(), limits);
        });
    return null;
  }

  @Override
  public InstrumentationContext<Document> beginParse(
      InstrumentationExecutionParameters parameters, @Nullable InstrumentationState state) {
    InstrumentationContext<Document> timed = timed(state, RequestListener.Phase.PARSE);
    return SimpleInstrumentationContext.whenCompleted(
        (document, error) -> {
          own(state).refusal = Documents.limitBehind(error, limits);
          timed.onCompleted(document, error);
        });
  }

  @Override
  public DocumentAndVariables instrumentDocumentAndVariables(
      DocumentAndVariables parsed,
      InstrumentationExecutionParameters parameters,
      @Nullable InstrumentationState state) {
    check(state, () -> Documents.operations(parsed.getDocument(), engine));
    return parsed;
  }

  @Override
  public InstrumentationContext<List<ValidationError>> beginValidation(
      InstrumentationValidationParameters parameters, @Nullable InstrumentationState state) {
    return timed(state, RequestListener.Phase.VALIDATE);
  }

  @Override
  public InstrumentationContext<ExecutionResult> beginExecuteOperation(
      InstrumentationExecuteOperationParameters parameters, @Nullable InstrumentationState state) {
    ExecutionContext context = parameters.getExecutionContext();
    check(
        state,
        () ->
            own(state)
                .request
                .plan(
                    context.getOperationDefinition(),
                    context.getFragmentsByName(),
                    context.getCoercedVariables().toMap()));
    return timed(state, RequestListener.Phase.EXECUTE);
  }

  @Override
  public CompletableFuture<ExecutionResult> instrumentExecutionResult(
      ExecutionResult result,
      InstrumentationExecutionParameters parameters,
      @Nullable InstrumentationState state) {
    State own = own(state);
    List<GraphQLError> errors =
        own.refusal != null
            ? Refusal.of(own.refusal).errors(engine, own.request.request())
            : result.isDataPresent() || result.getErrors().isEmpty()
                ? result.getErrors()
                : Refusal.of(result.getErrors(), engine).errors(engine, own.request.request());
    Map<String, Object> extensions = new LinkedHashMap<>();
    own.request.listeners().finished(errors, extensions);
    return CompletableFuture.completedFuture(
        result.transform(
            builder -> {
              builder.errors(errors);
              extensions.forEach(builder::addExtension);
            }));
  }

  private static void check(@Nullable InstrumentationState state, Runnable check) {
    try {
      check.run();
    } catch (ClientException e) {
      own(state).refusal = e;
      throw new AbortExecutionException(e.getMessage());
    }
  }

  private static <T> InstrumentationContext<T> timed(
      @Nullable InstrumentationState state, RequestListener.Phase phase) {
    Listeners listeners = own(state).request.listeners();
    long started = listeners.now();
    return SimpleInstrumentationContext.whenCompleted(
        (value, error) -> listeners.ended(phase, started));
  }

  private static State own(@Nullable InstrumentationState state) {
    return (State) Objects.requireNonNull(state);
  }
}
