package dev.fresnel.internal.model;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The set of columns to read from a table's rows. */
public final class Needs {
  private final TableType<?> table;
  private final BitSet wanted = new BitSet();
  private boolean link;
  private volatile @Nullable List<TableColumn<?, ?>> columns;

  private volatile @Nullable Needs keyed;

  public Needs(TableType<?> table) {
    this.table = table;
  }

  public TableType<?> table() {
    return table;
  }

  public Needs column(TableColumn<?, ?> column) {
    wanted.set(column.index());
    columns = null;
    keyed = null;
    return this;
  }

  public Needs columns(List<? extends TableColumn<?, ?>> several) {
    several.forEach(this::column);
    return this;
  }

  public Needs wholeRow() {
    return columns(table.columns());
  }

  /** Adds the columns that a relation needs from its parent rows. */
  public Needs startOf(TableRelation<?, ?> relation) {
    JoinSide start = relation.route().start();
    String type = start.type();
    return (type == null ? this : column(table.column(type))).columns(start.columns(table));
  }

  /** Adds the link table's row through which each row was reached. */
  public Needs link() {
    link = true;
    keyed = null;
    return this;
  }

  public Needs add(Needs other) {
    link |= other.link;
    keyed = null;
    return columns(other.columns());
  }

  /** Returns a copy that also has the key columns. */
  public Needs withKey() {
    Needs known = keyed;
    if (known == null) {
      known = new Needs(table).add(this).columns(table.key());
      keyed = known;
    }
    return known;
  }

  public boolean needsLink() {
    return link;
  }

  public List<TableColumn<?, ?>> columns() {
    List<TableColumn<?, ?>> known = columns;
    if (known == null) {
      known = wanted.stream().<TableColumn<?, ?>>mapToObj(table.columns()::get).toList();
      columns = known;
    }
    return known;
  }
}
