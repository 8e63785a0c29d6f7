package dev.fresnel.internal.exec;

import dev.fresnel.internal.error.BrokenData;
import dev.fresnel.internal.error.Failure;
import dev.fresnel.internal.error.Faults;
import dev.fresnel.internal.model.ObjectType;
import dev.fresnel.internal.model.RoleGuard;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks a resolver's answers against the field's type, and brings them into the form that clients
 * get.
 */
final class Completion {

  private final Execution execution;
  private final Node node;
  private final @Nullable ValueType<?> leaf;
  private final Map<Scope, Batch> next;
  private @Nullable ObjectType<?> lastType;
  private @Nullable Batch lastBatch;
  private @Nullable Failure missing;

  Completion(Execution execution, Node node, Map<Scope, Batch> next) {
    this.execution = execution;
    this.node = node;
    this.leaf = node.binding().leaf();
    this.next = next;
  }

  @Nullable Object complete(@Nullable Object answer, Shape shape, long weight) {
    Object value;
    try {
      value =
          answer == null || answer instanceof Failure
              ? answer
              : shape.element() != null
                  ? list(answer, shape.element(), weight)
                  : leaf != null ? leaf(leaf, answer, weight) : object((Row) answer, shape, weight);
    } catch (RuntimeException e) {
      value = Failure.of(e);
    }
    if (value == null && shape.nonNull()) {
      value = missing();
    }
    if (value instanceof Failure) {
      execution.session().budget().spendValues(weight * Levels.ERROR_WEIGHT);
    }
    return value;
  }

  private @Nullable Object leaf(ValueType<?> type, Object answer, long weight) {
    Object stored = type.store(answer);
    if (type.kind().unbounded()) {
      execution.session().budget().spendOutput(weight, stored);
    }
    return type.print(stored);
  }

  /** The runtime's own answers are lists, but the user's values may be in anything iterable. */
  private List<@Nullable Object> list(Object answer, Shape element, long weight) {
    Iterable<?> items = answer instanceof List<?> list ? list : (Iterable<?>) answer;
    List<@Nullable Object> values =
        new ArrayList<>(answer instanceof List<?> list ? list.size() : 10);
    for (Object item : items) {
      if (!(item instanceof Row)) {
        execution.session().budget().spendValues(weight);
      }
      values.add(complete(item, element, weight));
    }
    return values;
  }

  /** A type's guards are asked here, where its concrete type is known, however it was reached. */
  private @Nullable Object object(Row row, Shape shape, long weight) {
    Batch batch = lastBatch;
    if (batch == null || row.type() != lastType) {
      RoleGuard refusing = RoleGuard.refusing(row.type().guards(), execution.clearance());
      if (refusing != null) {
        return refusing.quiet() && !shape.nonNull()
            ? null
            : Failure.of(Faults.denied(execution.clearance(), row.type().name()));
      }
      batch =
          next.computeIfAbsent(
              node.scope(row.type()),
              scope -> new Batch(execution, scope, node.binding().isSerial()));
      lastType = row.type();
      lastBatch = batch;
    }
    return batch.adopt(row, weight);
  }

  private Failure missing() {
    Failure failure = missing;
    if (failure == null) {
      failure =
          Failure.of(
              new BrokenData(node.coordinate() + " gave a null, where the schema allows none"));
      missing = failure;
    }
    return failure;
  }
}
