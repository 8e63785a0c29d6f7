package dev.fresnel.runtime.internal.stream;

import dev.fresnel.runtime.internal.error.Failure;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.exec.Node;
import dev.fresnel.runtime.internal.exec.Shape;
import dev.fresnel.runtime.internal.field.ReturnedObjects;
import dev.fresnel.runtime.internal.model.Keys;
import dev.fresnel.runtime.internal.model.Listing;
import dev.fresnel.runtime.internal.model.Row;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.Trashed;
import dev.fresnel.runtime.internal.read.Lists;
import dev.fresnel.runtime.internal.read.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The root object under which a subscription's field is resolved for one event. */
final class Event {
  /** The root object while a subscription is being opened. */
  static final Object OPENING = "opening";

  private final Object value;
  private boolean admitted;
  private boolean skipped;

  /** An event of the user's publisher, or the JSON of a broadcast one. */
  Event(Object value) {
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
    return Collections.singletonList(Failure.SILENT);
  }

  /** The field's answer for a Java value, unless the viewer may not reach it. */
  List<@Nullable Object> answer(Call call, Object java, boolean broadcast) {
    Node node = call.node();
    if (node.isLeaf()) {
      return Collections.singletonList(java);
    }
    if (broadcast) {
      call.execution().markBroadcast();
      Row sent = call.engine().wrapper(node.typeName()).apply(java);
      if (sent.type() instanceof Table<?> table && table.reach().ruled()) {
        return current(call, table, sent);
      }
    }
    ReturnedObjects objects = new ReturnedObjects(call, node.typeName());
    List<@Nullable Object> rows =
        objects.rows(List.of(java), new Shape(false, node.shape().element()));
    return rows.get(0) == null ? skip() : rows;
  }

  /** Reads the row again, because row rules run in SQL and so apply only to its current state. */
  private List<@Nullable Object> current(Call call, Table<?> table, Row sent) {
    Object key = Keys.of(sent, table.key());
    if (key == null) {
      return skip();
    }
    Listing<?> listing = Listing.of(table).trashed(Trashed.WITH).and(table.keyIn(List.of(key)));
    List<Row> rows = Lists.unordered(call, listing).rows(call::needs, Window.ALL).get(0);
    return rows.isEmpty() ? skip() : new ArrayList<@Nullable Object>(rows);
  }
}
