package dev.fresnel.internal.model;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The set of columns to read from a table's rows. */
public final class Projection {
  private final TableType<?> table;
  private final BitSet wanted = new BitSet();
  private boolean link;
  private volatile @Nullable List<TableColumn<?, ?>> columns;

  private volatile @Nullable Projection keyed;

  public Projection(TableType<?> table) {
    this.table = table;
  }

  public TableType<?> table() {
    return table;
  }

  public Projection column(TableColumn<?, ?> column) {
    wanted.set(column.index());
    columns = null;
    keyed = null;
    return this;
  }

  public Projection columns(List<? extends TableColumn<?, ?>> several) {
    several.forEach(this::column);
    return this;
  }

  public Projection wholeRow() {
    return columns(table.columns());
  }

  /** Adds the columns that a relation needs from its parent rows. */
  public Projection parentKeyOf(TableRelation<?, ?> relation) {
    JoinSide start = relation.route().start();
    String type = start.type();
    return (type == null ? this : column(table.column(type))).columns(start.columns(table));
  }

  /** Adds the link table's row through which each row was reached. */
  public Projection link() {
    link = true;
    keyed = null;
    return this;
  }

  public Projection add(Projection other) {
    link |= other.link;
    keyed = null;
    return columns(other.columns());
  }

  /** Returns a copy that also has the key columns. */
  public Projection withKey() {
    Projection known = keyed;
    if (known == null) {
      known = new Projection(table).add(this).columns(table.key());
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
