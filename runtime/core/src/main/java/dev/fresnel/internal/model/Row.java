package dev.fresnel.internal.model;

import dev.fresnel.internal.json.Utf8Text;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One object of a response. A table's row holds the stored values by column, with null for columns
 * that were not read. It builds its record only if the user's code needs it.
 */
public final class Row {
  static final Object[] NO_VALUES = {};

  private final ObjectType<?> type;
  private final @Nullable Object[] values;
  private @Nullable Object instance;
  private @Nullable Row link;
  private Map<ComputedField<?, ?>, @Nullable Object> computed = Collections.emptyMap();
  private @Nullable List<@Nullable String> cursorValues;
  private List<JoinedRows> joined = List.of();
  private @Nullable Object batch;
  private int index;
  private boolean snapshot;

  public Row(ObjectType<?> type, @Nullable Object[] values, @Nullable Object instance) {
    this.type = type;
    this.values = values;
    this.instance = instance;
  }

  public ObjectType<?> type() {
    return type;
  }

  public TableType<?> table() {
    return (TableType<?>) type;
  }

  public @Nullable Object stored(TableColumn<?, ?> column) {
    Object held = undecoded(column);
    return held instanceof Utf8Text text ? text.toString() : held;
  }

  /** Returns the stored value as it was read. Text may still be an undecoded {@link Utf8Text}. */
  public @Nullable Object undecoded(TableColumn<?, ?> column) {
    return values[column.index()];
  }

  /** Returns a component's Java value, and throws if a non-null component is NULL. */
  @SuppressWarnings("NullAway") // null only for a nullable component
  public <V> V get(TableColumn<?, V> column) {
    Object stored = stored(column);
    boolean absent = stored == null || column.type().meansNull(stored);
    if (absent && !column.nullable()) {
      throw column.unexpectedNull();
    }
    return absent ? null : column.type().fromStored(stored);
  }

  public Object instance() {
    Object built = instance;
    if (built == null) {
      built = table().build(this);
      instance = built;
    }
    return built;
  }

  /** The stored values of the computed fields that were read with the row. */
  public Map<ComputedField<?, ?>, @Nullable Object> computed() {
    return computed;
  }

  public void computed(Map<ComputedField<?, ?>, @Nullable Object> read) {
    computed = read;
  }

  /** The link table's row through which this one was reached. */
  public @Nullable Row link() {
    return link;
  }

  public void link(Row link) {
    this.link = link;
  }

  /** The rows of to-one relations that were read in the same statement. */
  List<JoinedRows> joined() {
    return joined;
  }

  public void joined(List<JoinedRows> rows) {
    this.joined = rows;
  }

  /** The row's sort values, as a cursor holds them. */
  public List<@Nullable String> cursorValues() {
    return Objects.requireNonNull(cursorValues);
  }

  public void cursorValues(List<@Nullable String> position) {
    this.cursorValues = position;
  }

  /** The batch that resolves this row's fields. A row belongs to one batch. */
  public @Nullable Object batch() {
    return batch;
  }

  public int index() {
    return index;
  }

  public void place(Object batch, int index) {
    this.batch = batch;
    this.index = index;
  }

  /**
   * Whether this object is part of an event or of a cached value. The rows inside it have the
   * values of an earlier time, at which the viewer may not have been allowed to see them.
   */
  public boolean isSnapshot() {
    return snapshot;
  }

  public void markAsSnapshot() {
    snapshot = true;
  }

  /** Returns a copy that belongs to no batch yet. */
  public Row copy() {
    Row copy = new Row(type, values, instance);
    copy.link = link;
    copy.snapshot = snapshot;
    copy.computed = computed;
    copy.cursorValues = cursorValues;
    return copy;
  }
}
