package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.error.BrokenData;
import dev.fresnel.runtime.internal.value.ValueType;

/** A record component that is stored in a column. */
public final class TableColumn<T, V> extends Attribute<T, V> implements Member {
  private final Table<T> table;
  private final int index;
  private final String column;
  private final Exposure exposure;
  private boolean nullable;

  TableColumn(
      Table<T> table, int index, String name, String column, ValueType<V> type, Exposure exposure) {
    super(table, name, type);
    this.table = table;
    this.index = index;
    this.column = column;
    this.exposure = exposure;
  }

  public TableColumn<T, V> orNull() {
    nullable = true;
    return this;
  }

  public TableColumn<T, V> key() {
    table.addToKey(this);
    return this;
  }

  public int index() {
    return index;
  }

  /** The column's name in the database. */
  public String column() {
    return column;
  }

  public boolean nullable() {
    return nullable;
  }

  public BrokenData unexpectedNull() {
    return new BrokenData(
        "The column "
            + table.storedIn()
            + "."
            + column
            + " holds NULL, but "
            + this
            + " is not nullable");
  }

  @Override
  public Exposure exposure() {
    return exposure;
  }

  @Override
  public void requireReadable(Environment environment) {
    exposure.require(environment.clearance(), table);
  }

  @Override
  public <R> R accept(Attribute.Visitor<R> visitor) {
    return visitor.column(this);
  }

  @Override
  public boolean secret(Environment environment) {
    return exposure.secret() || !table.guards().isEmpty();
  }

  @Override
  public String toString() {
    return table.name() + "." + name();
  }
}
