package dev.fresnel.faults.support;

import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import graphql.ExecutionInput;
import graphql.GraphQL;
import java.util.Map;

/** The two ways into an API. */
public enum Front {
  EXECUTE,
  GRAPHQL_JAVA;

  public Reply send(Api api, Request request) {
    if (this == EXECUTE) {
      return Reply.of(api.execute(request).json());
    }
    GraphQL host =
        GraphQL.newGraphQL(api.graphQLSchema()).instrumentation(api.instrumentation()).build();
    ExecutionInput.Builder input =
        ExecutionInput.newExecutionInput(request.query())
            .variables(request.variables())
            .graphQLContext(Map.of(Viewer.class, request.viewer()));
    return Reply.of(Jsons.text(host.execute(input).toSpecification()));
  }
}
