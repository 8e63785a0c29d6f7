package dev.fresnel.benchmarks.contestant;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.fresnel.runtime.Viewer;
import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.execution.ExecutionId;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import tools.jackson.databind.json.JsonMapper;

/** graphql-java that parses and validates each text once, and whose results Jackson writes. */
final class CachingGraphQl {
  /** Spares each request a random UUID. */
  private static final ExecutionId ID = ExecutionId.from("benchmark");

  private final GraphQL graphQl;

  CachingGraphQl(GraphQL.Builder builder) {
    Cache<String, PreparsedDocumentEntry> documents =
        Caffeine.newBuilder().executor(Runnable::run).maximumSize(1000).build();
    graphQl =
        builder
            .preparsedDocumentProvider(
                (input, read) ->
                    CompletableFuture.completedFuture(
                        documents.get(input.getQuery(), text -> read.apply(input))))
            .build();
  }

  void answer(Workload workload, Consumer<ExecutionInput.Builder> prepare, OutputStream out) {
    ExecutionInput.Builder input =
        ExecutionInput.newExecutionInput(workload.query())
            .variables(workload.variables())
            .executionId(ID);
    String viewer = workload.viewer();
    if (viewer != null) {
      input.graphQLContext(Map.of(Viewer.class, Viewer.of(viewer)));
    }
    prepare.accept(input);
    JsonMapper.shared().writeValue(out, graphQl.execute(input).toSpecification());
  }
}
