package dev.fresnel.internal.api;

import dev.fresnel.internal.direct.JsonResponse;
import dev.fresnel.internal.direct.Responses;
import dev.fresnel.internal.error.Faults;
import dev.fresnel.internal.exec.Engine;
import dev.fresnel.internal.exec.Execution;
import dev.fresnel.internal.exec.Listeners;
import dev.fresnel.internal.exec.Node;
import dev.fresnel.internal.exec.Plan;
import dev.fresnel.internal.host.HostInstrumentation;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.read.Verification;
import dev.fresnel.internal.request.Documents;
import dev.fresnel.internal.request.Operation;
import dev.fresnel.internal.request.Refusal;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.stream.Outbox;
import dev.fresnel.internal.stream.Subscriber;
import dev.fresnel.internal.stream.Subscriptions;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.OperationKind;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
import dev.fresnel.runtime.Response;
import dev.fresnel.runtime.Viewer;
import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.execution.CoercedVariables;
import graphql.execution.instrumentation.Instrumentation;
import graphql.schema.GraphQLSchema;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Flow;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Implements {@link Api} by passing each request to the direct executor or to graphql-java. */
final class FresnelApi implements Api {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");

  private final Engine engine;
  private final Subscriptions subscriptions;
  private final Documents documents;
  private final Instrumentation instrumentation;
  private final GraphQL graphQL;

  FresnelApi(Engine engine, Subscriptions subscriptions) {
    this.engine = engine;
    this.subscriptions = subscriptions;
    this.documents = new Documents(engine);
    this.instrumentation = new HostInstrumentation(engine);
    this.graphQL = GraphQL.newGraphQL(engine.schema()).instrumentation(instrumentation).build();
  }

  Engine engine() {
    return engine;
  }

  @Override
  public Response execute(Request request) {
    return execute(request, Listeners.of(engine.settings(), request));
  }

  private Response execute(Request request, Listeners listeners) {
    try {
      return answer(documents.operation(request, listeners), request, listeners);
    } catch (RuntimeException | StackOverflowError e) {
      return refuse(e, request, listeners);
    }
  }

  private Response answer(Operation operation, Request request, Listeners listeners) {
    if (operation.kind() == OperationKind.SUBSCRIPTION) {
      throw Faults.badInput(
          "A subscription needs a transport that can stream, such as a WebSocket or server-sent"
              + " events");
    }
    if (operation.delegated()) {
      return delegate(request, listeners);
    }
    CoercedVariables variables = operation.variables(request);
    Plan plan = operation.plan(variables, false);
    return Responses.whole(
        new Execution(
            engine, request, variables, listeners, operation.kind() != OperationKind.MUTATION),
        plan);
  }

  @Override
  public Flow.Publisher<Response> stream(Request request) {
    return subscriber -> {
      Outbox<Response> outbox = Outbox.open(subscriber);
      Listeners listeners = Listeners.of(engine.settings(), request);
      try {
        Operation operation = documents.operation(request, listeners);
        if (operation.kind() == OperationKind.DEFERRED_QUERY) {
          CoercedVariables variables = operation.variables(request);
          Responses.inParts(
              new Execution(engine, request, variables, listeners, true),
              operation.plan(variables, true),
              outbox::add,
              outbox::ended);
          outbox.end();
        } else if (operation.kind() == OperationKind.SUBSCRIPTION) {
          subscribe(operation, request, listeners, outbox);
        } else {
          outbox.endWith(answer(operation, request, listeners));
        }
      } catch (RuntimeException | StackOverflowError e) {
        outbox.endWith(refuse(e, request, listeners));
      }
    };
  }

  private void subscribe(
      Operation operation, Request request, Listeners listeners, Outbox<Response> outbox) {
    if (operation.delegated()) {
      throw Faults.badInput("A subscription cannot use introspection or experimental directives");
    }
    CoercedVariables variables = operation.variables(request);
    Plan plan = operation.plan(variables, false);
    if (plan.root().nodes().size() != 1) {
      throw Faults.badInput("A subscription must select exactly one field");
    }
    Node field = plan.root().nodes().get(0);
    Object source =
        Subscriptions.authorize(new Execution(engine, request, variables, listeners, false), field);
    subscriptions.open(
        new Subscriber<>(
            engine,
            request,
            variables,
            field,
            new Subscriber.Front<>() {
              @Override
              public Response resolve(Execution execution, Row root) {
                return Responses.whole(execution, plan, root);
              }

              @Override
              public Response fail(Throwable reason) {
                return refuse(reason, request, Listeners.NONE);
              }

              @Override
              public boolean isShareable(Response item) {
                return ((JsonResponse) item).isDataAlone();
              }
            },
            outbox),
        source,
        true);
  }

  private Response delegate(Request request, Listeners listeners) {
    Map<Object, Object> context = new HashMap<>(request.context());
    context.put(Viewer.class, request.viewer());
    context.put(Listeners.class, listeners);
    return JsonResponse.of(
        graphQL.execute(
            ExecutionInput.newExecutionInput(request.query())
                .operationName(request.operationName())
                .variables(request.variables())
                .locale(request.locale())
                .graphQLContext(context)),
        engine.settings().limits().responseSize());
  }

  private Response refuse(Throwable reason, Request request, Listeners listeners) {
    return JsonResponse.refused(Refusal.of(reason).errors(engine, request), listeners);
  }

  @Override
  public OperationKind kindOf(Request request) {
    try {
      return documents.operation(request, Listeners.NONE).kind();
    } catch (RuntimeException | StackOverflowError refused) {
      return OperationKind.UNKNOWN;
    }
  }

  @Override
  public GraphQLSchema graphQLSchema() {
    return engine.schema();
  }

  @Override
  public Limits limits() {
    return engine.settings().limits();
  }

  @Override
  public Instrumentation instrumentation() {
    return instrumentation;
  }

  @Override
  public List<String> verifyDatabase() {
    return verify(Request.of(""));
  }

  @Override
  public List<String> verifyDatabase(String tenant) {
    return verify(Request.of("").withTenant(tenant));
  }

  private List<String> verify(Request request) {
    List<TableType<?>> tables =
        engine.wiring().tables().stream()
            .<TableType<?>>map(
                name -> (TableType<?>) Objects.requireNonNull(engine.wiring().type(name)))
            .toList();
    List<String> differences = new ArrayList<>();
    try (Execution execution = idle(request, false)) {
      execution
          .session()
          .connections()
          .runWithHooks(false, () -> differences.addAll(Verification.of(tables, execution)));
    }
    return List.copyOf(differences);
  }

  @Override
  public List<String> explain(Request request) {
    OperationKind kind = kindOf(request);
    if (kind == OperationKind.MUTATION || kind == OperationKind.SUBSCRIPTION) {
      throw new IllegalArgumentException("Only a query can be explained, since it is run");
    }
    List<String> statements = new ArrayList<>();
    Response response =
        execute(
            request,
            Listeners.NONE.and(
                new RequestListener() {
                  @Override
                  public void statement(String sql, Duration took, int rows) {
                    statements.add(sql);
                  }
                }));
    if (!response.executed()) {
      throw new IllegalArgumentException(response.errors().get(0).getMessage());
    }
    return statements;
  }

  @Override
  public boolean ready() {
    return answers(false) && (!engine.settings().databases().hasReplica() || answers(true));
  }

  private boolean answers(boolean readOnly) {
    try (Execution execution = idle(Request.of(""), readOnly)) {
      if (execution.session().hasDatabase()) {
        execution.session().query(Sql.of("SELECT 1"), row -> {});
      }
      return true;
    } catch (RuntimeException e) {
      LOG.warn("The database does not answer: {}", e.toString());
      return false;
    }
  }

  private Execution idle(Request request, boolean readOnly) {
    Execution execution =
        new Execution(engine, request, CoercedVariables.emptyVariables(), Listeners.NONE, readOnly);
    execution.session().connections().allowNoTenant();
    return execution;
  }
}
