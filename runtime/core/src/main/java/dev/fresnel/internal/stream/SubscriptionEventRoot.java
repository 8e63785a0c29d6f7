package dev.fresnel.internal.stream;

import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.exec.FieldPlan;
import dev.fresnel.internal.exec.ObjectBatch;
import dev.fresnel.internal.exec.OutputTypeShape;
import dev.fresnel.internal.field.ReturnedRowFilter;
import dev.fresnel.internal.model.Row;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The root object under which a subscription's field is resolved for one event. */
final class SubscriptionEventRoot {
  /** The root object while a subscription is being opened. */
  static final Object OPENING = "opening";

  private final Object value;
  private boolean admitted;
  private boolean skipped;

  /** An event of the user's publisher, or the JSON of a broadcast one. */
  SubscriptionEventRoot(Object value) {
    this.value = value;
  }

  /** Notes that the field's policies and middleware have let it through, and gives its value. */
  Object admit() {
    admitted = true;
    return value;
  }

  boolean admitted() {
    return admitted;
  }

  boolean skipped() {
    return skipped;
  }

  /** The field's answer for an event that this subscriber does not get. */
  List<@Nullable Object> skip() {
    skipped = true;
    return Collections.singletonList(FieldFailure.SILENT);
  }

  /** The field's answer for a Java value, unless the viewer may not reach it. */
  List<@Nullable Object> answer(FieldCall call, List<Row> root, Object java) {
    FieldPlan node = call.node();
    if (node.isLeaf()) {
      return Collections.singletonList(java);
    }
    root.get(0).markAsSnapshot();
    List<@Nullable Object> rows =
        new ReturnedRowFilter(call, node.typeName())
            .rows(root, List.of(java), new OutputTypeShape(false, node.shape().element()));
    return rows.get(0) == null ? skip() : rows;
  }

  /**
   * Skips a resolved event if a hidden row has made all of it null. The error would tell the
   * subscriber of a row that they may not see, and graphql-java would end the subscription.
   */
  void skipIfHidden(@Nullable Object value, OutputTypeShape shape) {
    skipped |= isNulledByHiddenRow(value, shape);
  }

  private static boolean isNulledByHiddenRow(@Nullable Object value, OutputTypeShape shape) {
    if (value instanceof Row row) {
      ObjectBatch batch = ObjectBatch.of(row);
      List<FieldPlan> fields = batch.scope().nodes();
      return row.isSnapshot()
          && IntStream.range(0, fields.size())
              .filter(i -> !fields.get(i).isLeaf() && fields.get(i).shape().nonNull())
              .anyMatch(i -> isNulledByHiddenRow(batch.value(i, row), fields.get(i).shape()));
    }
    OutputTypeShape element = shape.element();
    if (element != null && value instanceof List<?> items) {
      return element.nonNull()
          && items.stream().anyMatch(item -> isNulledByHiddenRow(item, element));
    }
    return value instanceof FieldFailure failure && ReturnedRowFilter.isHiddenRow(failure);
  }
}
