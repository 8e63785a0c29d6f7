package dev.fresnel.runtime.internal.direct;

import dev.fresnel.runtime.internal.error.Exhausted;
import dev.fresnel.runtime.internal.error.Failure;
import dev.fresnel.runtime.internal.exec.Batch;
import dev.fresnel.runtime.internal.exec.Execution;
import dev.fresnel.runtime.internal.exec.Levels;
import dev.fresnel.runtime.internal.exec.Node;
import dev.fresnel.runtime.internal.exec.Scope;
import dev.fresnel.runtime.internal.exec.Shape;
import dev.fresnel.runtime.internal.json.JsonWriter;
import dev.fresnel.runtime.internal.model.Row;
import dev.fresnel.runtime.internal.model.TableColumn;
import dev.fresnel.runtime.internal.value.Kind;
import graphql.GraphQLError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes resolved batches as JSON. Where a null is not allowed, it takes back the enclosing value,
 * up to the first that may be null. Siblings are still visited, for their errors.
 */
final class DataWriter {

  /** A deferred fragment that is owed for an object of the response. */
  record Owed(Scope.Deferred fragment, Row row, List<Object> path) {}

  private final Execution execution;
  private final JsonWriter out;
  private final List<GraphQLError> errors = new ArrayList<>(0);
  private final List<Owed> owed = new ArrayList<>(0);
  private final List<Object> base;
  private @Nullable Node[] nodes = new Node[16];
  private int[] indexes = new int[16];
  private int depth;
  private int failures;
  private long pathBytes;

  /** A writer for the object at a path. */
  DataWriter(Execution execution, JsonWriter out, List<Object> base) {
    this.execution = execution;
    this.out = out;
    this.base = base;
  }

  JsonWriter out() {
    return out;
  }

  List<GraphQLError> errors() {
    return errors;
  }

  List<Owed> owed() {
    return owed;
  }

  /**
   * Writes the first object, or null.
   *
   * @param inOrder whether each field is resolved only now, and none after one that blanks the
   *     object
   */
  void root(Row row, boolean inOrder) {
    Batch batch = Batch.of(row);
    int start = out.size();
    boolean whole = true;
    out.raw('{');
    for (int i = 0; i < batch.scope().nodes().size() && (whole || !inOrder); i++) {
      if (inOrder) {
        Levels.resolve(batch, i);
      }
      whole &= rootField(batch, i, row);
    }
    out.unbound();
    out.raw('}');
    owe(batch, row);
    if (!whole) {
      takeBack(start, 0);
    }
  }

  private boolean rootField(Batch batch, int index, Row row) {
    int start = out.size();
    int errorsBefore = errors.size();
    long pathBytesBefore = pathBytes;
    int owedBefore = owed.size();
    try {
      return field(batch, index, row);
    } catch (JsonWriter.Overflow | Exhausted e) {
      Node node = batch.scope().nodes().get(index);
      errors.subList(errorsBefore, errors.size()).clear();
      owed.subList(owedBefore, owed.size()).clear();
      out.truncate(start);
      out.allow(node.jsonKey().length + "null".length());
      depth = 0;
      failures = 0;
      pathBytes = pathBytesBefore;
      enter(node, -1);
      key(node, index);
      Exhausted exhausted =
          e instanceof Exhausted known ? known : execution.session().budget().tooLarge();
      boolean whole = value(Failure.of(exhausted.reason()), node.shape(), node);
      depth--;
      return whole;
    }
  }

  private boolean object(Row row) {
    Batch batch = Batch.of(row);
    int[] spans = batch.repeats(row) && !out.tookBack() ? batch.spans() : null;
    int at = 2 * row.index();
    if (spans != null && spans[at + 1] > 0) {
      out.repeat(spans[at], spans[at + 1]);
      return true;
    }
    int start = out.size();
    int remarks = failures + owed.size();
    boolean whole = true;
    out.raw('{');
    for (int i = 0, count = batch.scope().nodes().size(); i < count; i++) {
      whole &= field(batch, i, row);
    }
    out.raw('}');
    owe(batch, row);
    if (spans != null && remarks == failures + owed.size()) {
      spans[at] = start;
      spans[at + 1] = out.size();
    }
    return whole;
  }

  private boolean field(Batch batch, int index, Row row) {
    Node node = batch.scope().nodes().get(index);
    key(node, index);
    TableColumn<?, ?> column = node.binding().column();
    if (column != null && column(column, row.held(column))) {
      return true;
    }
    enter(node, -1);
    List<Failure> notes = batch.notes(index, row);
    for (int i = 0; i < notes.size(); i++) {
      report(notes.get(i), node, Shape.NULLABLE);
    }
    boolean whole = value(batch.value(index, row), node.shape(), node);
    depth--;
    return whole;
  }

  /** Writes a column's value, if it is one of those that cannot fail and so need no path. */
  private boolean column(TableColumn<?, ?> column, @Nullable Object held) {
    if (held == null && column.nullable()) {
      out.nothing();
      return true;
    }
    return held != null && column.type().write(held, out);
  }

  private void key(Node node, int index) {
    out.raw(node.jsonKey(), index == 0 ? 1 : 0);
  }

  /** Whether the value could be written as its type demands. */
  private boolean value(@Nullable Object value, Shape shape, Node node) {
    int start = out.size();
    int owedBefore = owed.size();
    boolean whole = true;
    if (value instanceof Row row) {
      whole = object(row);
    } else if (value instanceof Failure failure) {
      report(failure, node, shape);
      out.nothing();
      return !shape.nonNull();
    } else if (value != null && shape.element() != null) {
      whole = list((List<?>) value, shape.element(), node);
    } else {
      out.value(value);
    }
    if (!whole) {
      takeBack(start, owedBefore);
    }
    return whole || !shape.nonNull();
  }

  private boolean list(List<?> items, Shape element, Node node) {
    boolean whole = true;
    out.raw('[');
    enter(null, 0);
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        out.raw(',');
      }
      indexes[depth - 1] = i;
      whole &= value(items.get(i), element, node);
    }
    depth--;
    out.raw(']');
    return whole;
  }

  private void takeBack(int size, int owedBefore) {
    out.truncate(size);
    out.nothing();
    owed.subList(owedBefore, owed.size()).clear();
  }

  private void owe(Batch batch, Row row) {
    List<Scope.Deferred> fragments = batch.scope().deferred();
    for (int i = 0; i < fragments.size(); i++) {
      owed.add(new Owed(fragments.get(i), row, path()));
    }
  }

  private void report(Failure failure, Node node, Shape shape) {
    // A column is read only now, so its errors were not charged to the response as others were.
    if (++failures > execution.limits().values() / Levels.ERROR_WEIGHT + 1) {
      throw execution.session().budget().tooManyValues();
    }
    // Each error repeats the aliases above it. A root field's own error is always written.
    List<Object> path = path();
    pathBytes += Kind.length(path);
    if (depth > 1 && pathBytes > execution.limits().responseSize()) {
      throw execution.session().budget().tooLarge();
    }
    GraphQLError error = execution.report(failure, path, node, shape);
    if (error != null) {
      errors.add(error);
    }
  }

  private void enter(@Nullable Node node, int index) {
    if (depth == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * depth);
      indexes = Arrays.copyOf(indexes, 2 * depth);
    }
    nodes[depth] = node;
    indexes[depth++] = index;
  }

  private List<Object> path() {
    List<Object> path = new ArrayList<>(base);
    for (int i = 0; i < depth; i++) {
      Node node = nodes[i];
      path.add(node == null ? (Object) indexes[i] : node.key());
    }
    return path;
  }
}
