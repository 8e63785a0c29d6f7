package dev.fresnel.internal.direct;

import dev.fresnel.internal.error.BudgetExceededException;
import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.BreadthFirstExecutor;
import dev.fresnel.internal.exec.FieldPlan;
import dev.fresnel.internal.exec.ObjectBatch;
import dev.fresnel.internal.exec.OutputTypeShape;
import dev.fresnel.internal.exec.RequestExecution;
import dev.fresnel.internal.exec.RequestTransaction;
import dev.fresnel.internal.exec.SelectionSetPlan;
import dev.fresnel.internal.json.JsonWriter;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.value.StorageType;
import graphql.GraphQLError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes resolved batches as JSON. When a non-null field is null, the output is truncated back to
 * the nearest nullable ancestor, which becomes null. Siblings are still visited, for their errors.
 */
final class ResponseDataWriter {

  /** A deferred fragment that has yet to be sent for an object of the response. */
  record PendingFragment(SelectionSetPlan.Deferred fragment, Row row, List<Object> path) {}

  private final RequestExecution execution;
  private final JsonWriter out;
  private final List<GraphQLError> errors = new ArrayList<>(0);
  private final List<PendingFragment> pending = new ArrayList<>(0);
  private final List<Object> basePath;
  private @Nullable FieldPlan[] nodes = new FieldPlan[16];
  private int[] indexes = new int[16];
  private int depth;
  private int failures;
  private long pathBytes;

  /** A writer for the object at a path. */
  ResponseDataWriter(RequestExecution execution, JsonWriter out, List<Object> basePath) {
    this.execution = execution;
    this.out = out;
    this.basePath = basePath;
  }

  JsonWriter out() {
    return out;
  }

  List<GraphQLError> errors() {
    return errors;
  }

  List<PendingFragment> pending() {
    return pending;
  }

  /**
   * Writes the root object, or null.
   *
   * @param serial whether to resolve the fields here, one by one as in a mutation, and to stop
   *     after one that makes the object null
   */
  void writeRoot(Row row, boolean serial) {
    ObjectBatch batch = ObjectBatch.of(row);
    int start = out.size();
    boolean valid = true;
    boolean atomic = serial && RequestTransaction.appliesTo(execution, batch.scope());
    if (atomic) {
      RequestTransaction.resolveAll(row);
    }
    out.raw('{');
    for (int i = 0; i < batch.scope().nodes().size() && (valid || !serial); i++) {
      if (serial && !atomic) {
        BreadthFirstExecutor.resolve(batch, i);
      }
      valid &= writeRootField(batch, i, row);
    }
    out.removeBound();
    out.raw('}');
    addPending(batch, row);
    if (!valid) {
      replaceWithNull(start, 0);
    }
  }

  private boolean writeRootField(ObjectBatch batch, int index, Row row) {
    int start = out.size();
    int errorsBefore = errors.size();
    long pathBytesBefore = pathBytes;
    int pendingBefore = pending.size();
    try {
      return field(batch, index, row);
    } catch (JsonWriter.Overflow | BudgetExceededException e) {
      FieldPlan node = batch.scope().nodes().get(index);
      errors.subList(errorsBefore, errors.size()).clear();
      pending.subList(pendingBefore, pending.size()).clear();
      out.truncate(start);
      out.allow(node.jsonKey().length + "null".length());
      depth = 0;
      failures = 0;
      pathBytes = pathBytesBefore;
      enter(node, -1);
      key(node, index);
      BudgetExceededException exhausted =
          e instanceof BudgetExceededException known
              ? known
              : execution.session().budget().tooLarge();
      boolean valid = value(FieldFailure.of(exhausted.reason()), node.shape(), node);
      depth--;
      return valid;
    }
  }

  private boolean object(Row row) {
    ObjectBatch batch = ObjectBatch.of(row);
    int[] spans = batch.repeats(row) && !out.wasTruncated() ? batch.spans() : null;
    int at = 2 * row.index();
    if (spans != null && spans[at + 1] > 0) {
      out.repeat(spans[at], spans[at + 1]);
      return true;
    }
    int start = out.size();
    int errorsAndPending = failures + pending.size();
    boolean valid = true;
    out.raw('{');
    for (int i = 0, count = batch.scope().nodes().size(); i < count; i++) {
      valid &= field(batch, i, row);
    }
    out.raw('}');
    addPending(batch, row);
    if (spans != null && errorsAndPending == failures + pending.size()) {
      spans[at] = start;
      spans[at + 1] = out.size();
    }
    return valid;
  }

  private boolean field(ObjectBatch batch, int index, Row row) {
    FieldPlan node = batch.scope().nodes().get(index);
    key(node, index);
    TableColumn<?, ?> column = node.binding().column();
    if (column != null && column(column, row.undecoded(column))) {
      return true;
    }
    enter(node, -1);
    List<FieldFailure> notes = batch.notes(index, row);
    for (int i = 0; i < notes.size(); i++) {
      report(notes.get(i), node, OutputTypeShape.NULLABLE);
    }
    boolean valid = value(batch.value(index, row), node.shape(), node);
    depth--;
    return valid;
  }

  /**
   * Writes a column's value without tracking its path, and returns false if the value might fail.
   */
  private boolean column(TableColumn<?, ?> column, @Nullable Object held) {
    if (held == null && column.nullable()) {
      out.nothing();
      return true;
    }
    return held != null && column.type().write(held, out);
  }

  private void key(FieldPlan node, int index) {
    out.raw(node.jsonKey(), index == 0 ? 1 : 0);
  }

  /** Writes a value. Returns false if a null must propagate to the parent. */
  private boolean value(@Nullable Object value, OutputTypeShape shape, FieldPlan node) {
    int start = out.size();
    int pendingBefore = pending.size();
    boolean valid = true;
    if (value instanceof Row row) {
      valid = object(row);
    } else if (value instanceof FieldFailure failure) {
      report(failure, node, shape);
      out.nothing();
      return !shape.nonNull();
    } else if (value != null && shape.element() != null) {
      valid = list((List<?>) value, shape.element(), node);
    } else {
      out.value(value);
    }
    if (!valid) {
      replaceWithNull(start, pendingBefore);
    }
    return valid || !shape.nonNull();
  }

  private boolean list(List<?> items, OutputTypeShape element, FieldPlan node) {
    boolean valid = true;
    out.raw('[');
    enter(null, 0);
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        out.raw(',');
      }
      indexes[depth - 1] = i;
      valid &= value(items.get(i), element, node);
    }
    depth--;
    out.raw(']');
    return valid;
  }

  private void replaceWithNull(int size, int pendingBefore) {
    out.truncate(size);
    out.nothing();
    pending.subList(pendingBefore, pending.size()).clear();
  }

  private void addPending(ObjectBatch batch, Row row) {
    List<SelectionSetPlan.Deferred> fragments = batch.scope().deferred();
    for (int i = 0; i < fragments.size(); i++) {
      pending.add(new PendingFragment(fragments.get(i), row, path()));
    }
  }

  private void report(FieldFailure failure, FieldPlan node, OutputTypeShape shape) {
    // Columns are converted only here, so their errors have not been counted towards the limit.
    if (++failures > execution.limits().values() / BreadthFirstExecutor.ERROR_WEIGHT + 1) {
      throw execution.session().budget().tooManyValues();
    }
    // Each error repeats the aliases above it. A root field's own error is always written.
    List<Object> path = path();
    pathBytes += StorageType.length(path);
    if (depth > 1 && pathBytes > execution.limits().responseSize()) {
      throw execution.session().budget().tooLarge();
    }
    GraphQLError error = execution.report(failure, path, node, shape);
    if (error != null) {
      errors.add(error);
    }
  }

  private void enter(@Nullable FieldPlan node, int index) {
    if (depth == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * depth);
      indexes = Arrays.copyOf(indexes, 2 * depth);
    }
    nodes[depth] = node;
    indexes[depth++] = index;
  }

  private List<Object> path() {
    List<Object> path = new ArrayList<>(basePath);
    for (int i = 0; i < depth; i++) {
      FieldPlan node = nodes[i];
      path.add(node == null ? (Object) indexes[i] : node.key());
    }
    return path;
  }
}
