package dev.fresnel.internal.host;

import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.FieldPlan;
import dev.fresnel.internal.exec.ObjectBatch;
import dev.fresnel.internal.exec.OutputTypeShape;
import dev.fresnel.internal.exec.RequestExecution;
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
record FetcherResultFactory(RequestExecution execution, FieldPlan node) {

  static @Nullable Object of(Row row, int field, DataFetchingEnvironment environment) {
    ObjectBatch batch = ObjectBatch.of(row);
    FieldPlan node = batch.scope().nodes().get(field);
    Object value = batch.value(field, row);
    List<FieldFailure> notes = batch.notes(field, row);
    if (notes.isEmpty() && !containsFailure(value, node.shape())) {
      return value;
    }
    return new FetcherResultFactory(batch.execution(), node)
        .withErrors(
            value, node.shape(), environment.getExecutionStepInfo().getPath().toList(), notes);
  }

  private static boolean containsFailure(@Nullable Object value, OutputTypeShape shape) {
    OutputTypeShape element = shape.element();
    return value instanceof FieldFailure
        || (element != null
            && value instanceof List<?> items
            && items.stream().anyMatch(item -> containsFailure(item, element)));
  }

  private Object withErrors(
      @Nullable Object value, OutputTypeShape shape, List<Object> path, List<FieldFailure> notes) {
    List<GraphQLError> errors = new ArrayList<>();
    notes.forEach(note -> report(note, path, OutputTypeShape.NULLABLE, errors));
    Object data = value;
    OutputTypeShape element = shape.element();
    if (value instanceof FieldFailure failure) {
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

  private void report(
      FieldFailure failure, List<Object> path, OutputTypeShape shape, List<GraphQLError> errors) {
    GraphQLError error = execution.report(failure, path, node, shape);
    if (error != null) {
      errors.add(error);
    }
  }
}
