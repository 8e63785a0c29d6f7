package dev.fresnel.conformance.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import graphql.ExecutionInput;
import graphql.GraphQL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Jdbi;

/** Sends requests to an API, through one front or both. */
public final class Client {
  private final Api api;
  private final GraphQL graphQL;
  private final Sandbox sandbox;
  private final Viewer viewer;

  private Client(Api api, GraphQL graphQL, Sandbox sandbox, Viewer viewer) {
    this.api = api;
    this.graphQL = graphQL;
    this.sandbox = sandbox;
    this.viewer = viewer;
  }

  /** A client of an API without tables. */
  public static Client of(Api api) {
    return of(api, null);
  }

  /** A client of an API over a sandbox. */
  public static Client of(Api api, Sandbox sandbox) {
    return new Client(api, GraphQL.newGraphQL(api.graphQLSchema()).build(), sandbox, null);
  }

  /** A client of another API, or one with other settings, over the same rows. */
  public Client using(Function<Jdbi, Api> factory) {
    return of(factory.apply(sandbox.jdbi()), sandbox).as(viewer);
  }

  /** A client whose requests all come from a viewer. */
  public Client as(Viewer viewer) {
    return new Client(api, graphQL, sandbox, viewer);
  }

  /** A client whose graphql-java front has {@link Api#instrumentation()}, instead of being bare. */
  public Client instrumented() {
    return new Client(
        api,
        graphQL.transform(host -> host.instrumentation(api.instrumentation())),
        sandbox,
        viewer);
  }

  /** The API. */
  public Api api() {
    return api;
  }

  /** The rows behind the API. */
  public Sandbox sandbox() {
    return sandbox;
  }

  /** See {@link #query(Request)}. */
  public Answer query(String query) {
    return query(Request.of(query));
  }

  /** See {@link #query(Request)}; the variables are {@link Jsons lenient JSON}. */
  public Answer query(String query, String variables) {
    return query(Request.of(query).withVariables(Jsons.map(variables)));
  }

  /** Runs a request through both fronts, which must agree on data and errors. */
  public Answer query(Request request) {
    return execute(request).agreeingWith(executeOnSchema(request));
  }

  /** Runs a request once, through {@link Api#execute}. */
  public Answer execute(Request request) {
    return record(request, () -> api.execute(withViewer(request)).json());
  }

  /** Runs a request once, through graphql-java. */
  public Answer executeOnSchema(Request request) {
    Map<Object, Object> context = new HashMap<>(request.context());
    // A host that knows nothing of viewers sets none.
    if (!withViewer(request).viewer().equals(Viewer.anonymous())) {
      context.put(Viewer.class, withViewer(request).viewer());
    }
    ExecutionInput input =
        ExecutionInput.newExecutionInput(request.query())
            .operationName(request.operationName())
            .variables(request.variables())
            .locale(request.locale())
            .graphQLContext(context)
            .build();
    return record(request, () -> Jsons.text(graphQL.execute(input).toSpecification()));
  }

  private Request withViewer(Request request) {
    return viewer == null ? request : request.withViewer(viewer);
  }

  private Answer record(Request request, Supplier<String> front) {
    if (sandbox == null) {
      return new Answer(request.query(), front.get(), List.of(List.of()));
    }
    int open = sandbox.openConnections();
    sandbox.drainStatements();
    String json = front.get();
    assertThat(sandbox.openConnections())
        .as("connections left open by %s", request.query())
        .isEqualTo(open);
    return new Answer(
        sandbox.database() + " " + request.query(), json, List.of(sandbox.drainStatements()));
  }
}
