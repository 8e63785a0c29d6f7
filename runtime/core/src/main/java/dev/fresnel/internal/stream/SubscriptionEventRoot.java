package dev.fresnel.internal.stream;

import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.exec.FieldPlan;
import dev.fresnel.internal.exec.OutputTypeShape;
import dev.fresnel.internal.field.ReturnedRowFilter;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.read.ListLoader;
import dev.fresnel.internal.read.PageBounds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
  List<@Nullable Object> answer(FieldCall call, Object java, boolean broadcast) {
    FieldPlan node = call.node();
    if (node.isLeaf()) {
      return Collections.singletonList(java);
    }
    if (broadcast) {
      call.execution().markBroadcast();
      Row sent = call.engine().wrapper(node.typeName()).apply(java);
      if (sent.type() instanceof TableType<?> table && table.visibility().hasRowRules()) {
        return current(call, table, sent);
      }
    }
    ReturnedRowFilter objects = new ReturnedRowFilter(call, node.typeName());
    List<@Nullable Object> rows =
        objects.rows(List.of(java), new OutputTypeShape(false, node.shape().element()));
    return rows.get(0) == null ? skip() : rows;
  }

  /** Reads the row again, because row rules run in SQL and so apply only to its current state. */
  private List<@Nullable Object> current(FieldCall call, TableType<?> table, Row sent) {
    Object key = RowKeys.of(sent, table.key());
    if (key == null) {
      return skip();
    }
    ListQuery<?> listing =
        ListQuery.of(table).trashed(TrashedFilter.WITH).and(table.keyIn(List.of(key)));
    List<Row> rows = ListLoader.unordered(call, listing).rows(call::needs, PageBounds.ALL).get(0);
    return rows.isEmpty() ? skip() : new ArrayList<@Nullable Object>(rows);
  }
}
