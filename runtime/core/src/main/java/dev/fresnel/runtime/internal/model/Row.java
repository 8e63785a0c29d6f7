package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.json.Utf8;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One object of a response. A table's row holds stored values by column, those that were not asked
 * for being null, and builds its record only if the user's code needs it.
 */
public final class Row {
  static final Object[] NO_VALUES = {};

  private final ObjectType<?> type;
  private final @Nullable Object[] values;
  private @Nullable Object instance;
  private @Nullable Row link;
  private @Nullable List<@Nullable String> position;
  private @Nullable Object batch;
  private int index;

  public Row(ObjectType<?> type, @Nullable Object[] values, @Nullable Object instance) {
    this.type = type;
    this.values = values;
    this.instance = instance;
  }

  public ObjectType<?> type() {
    return type;
  }

  public Table<?> table() {
    return (Table<?>) type;
  }

  public @Nullable Object stored(TableColumn<?, ?> column) {
    Object held = held(column);
    return held instanceof Utf8 text ? text.toString() : held;
  }

  /** The stored value, but for text that has not been decoded, which is a {@link Utf8}. */
  public @Nullable Object held(TableColumn<?, ?> column) {
    return values[column.index()];
  }

  /** A component's value; an error if it is NULL where the record says that it never is. */
  @SuppressWarnings("NullAway") // null only for a nullable component
  public <V> V get(TableColumn<?, V> column) {
    Object stored = stored(column);
    if (stored == null && !column.nullable()) {
      throw column.unexpectedNull();
    }
    return stored == null ? null : column.type().fromStored(stored);
  }

  public Object instance() {
    Object built = instance;
    if (built == null) {
      built = table().build(this);
      instance = built;
    }
    return built;
  }

  /** The link table's row through which this one was reached. */
  public @Nullable Row link() {
    return link;
  }

  public void link(Row link) {
    this.link = link;
  }

  /** The row's sort values, as a cursor holds them. */
  public List<@Nullable String> position() {
    return Objects.requireNonNull(position);
  }

  public void position(List<@Nullable String> position) {
    this.position = position;
  }

  /** The batch that resolves this row's fields; a row belongs to one. */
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

  /** The same object, free to join another batch. */
  public Row copy() {
    Row copy = new Row(type, values, instance);
    copy.link = link;
    copy.position = position;
    return copy;
  }
}
