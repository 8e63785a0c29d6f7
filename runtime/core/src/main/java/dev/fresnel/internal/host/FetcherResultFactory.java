package dev.fresnel.internal.host;

import dev.fresnel.internal.error.Failure;
import dev.fresnel.internal.exec.Batch;
import dev.fresnel.internal.exec.Execution;
import dev.fresnel.internal.exec.Node;
import dev.fresnel.internal.exec.Shape;
import dev.fresnel.internal.model.Row;
import graphql.GraphQLError;
import graphql.execution.DataFetcherResult;
import graphql.schema.DataFetchingEnvironment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts a batch's result to what a data fetcher returns. Each failure becomes an error at its
 * path.
 */
record FetcherResultFactory(Execution execution, Node node) {

  static @Nullable Object of(Row row, int field, DataFetchingEnvironment environment) {
    Batch batch = Batch.of(row);
    Node node = batch.scope().nodes().get(field);
    Object value = batch.value(field, row);
    List<Failure> notes = batch.notes(field, row);
    if (notes.isEmpty() && !containsFailure(value, node.shape())) {
      return value;
    }
    return new FetcherResultFactory(batch.execution(), node)
        .withErrors(
            value, node.shape(), environment.getExecutionStepInfo().getPath().toList(), notes);
  }

  private static boolean containsFailure(@Nullable Object value, Shape shape) {
    Shape element = shape.element();
    return value instanceof Failure
        || (element != null
            && value instanceof List<?> items
            && items.stream().anyMatch(item -> containsFailure(item, element)));
  }

  private Object withErrors(
      @Nullable Object value, Shape shape, List<Object> path, List<Failure> notes) {
    List<GraphQLError> errors = new ArrayList<>();
    notes.forEach(note -> report(note, path, Shape.NULLABLE, errors));
    Object data = value;
    Shape element = shape.element();
    if (value instanceof Failure failure) {
      report(failure, path, shape, errors);
      data = null;
    } else if (element != null && value instanceof List<?> items) {
      data =
          IntStream.range(0, items.size())
              .mapToObj(
                  i ->
                      withErrors(
                          items.get(i),
                          element,
                          Stream.concat(path.stream(), Stream.of(i)).toList(),
                          List.of()))
              .toList();
    }
    return DataFetcherResult.newResult().data(data).errors(errors).build();
  }

  private void report(Failure failure, List<Object> path, Shape shape, List<GraphQLError> errors) {
    GraphQLError error = execution.report(failure, path, node, shape);
    if (error != null) {
      errors.add(error);
    }
  }
}
