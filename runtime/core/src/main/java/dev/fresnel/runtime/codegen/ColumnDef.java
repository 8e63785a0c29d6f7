package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.runtime.query.SqlColumn;
import java.util.List;

/**
 * A record component that is stored in a column.
 *
 * <pre>{@code
 * TYPE.column("bookId", "book_id", ValueDef.INT.asId()).key()
 * }</pre>
 */
public final class ColumnDef<T, V> {
  private final TableType<T> table;
  final TableColumn<T, V> column;

  ColumnDef(TableType<T> table, TableColumn<T, V> column) {
    this.table = table;
    this.column = column;
  }

  /** Adds the column to the primary key. */
  public ColumnDef<T, V> key() {
    column.key();
    return this;
  }

  public ColumnDef<T, V> nullable() {
    column.orNull();
    return this;
  }

  /** Names the stored values with which a foreign key points at no row. */
  public ColumnDef<T, V> none(String... values) {
    column.none(List.of(values));
    return this;
  }

  /** Marks the column as the time at which a row was soft-deleted. */
  public ColumnDef<T, V> softDelete() {
    table.visibility().softDelete(column);
    return this;
  }

  /** Shows a row only to the viewer whose id the column holds, and to viewers with these roles. */
  public ColumnDef<T, V> owner(String... exemptRoles) {
    table.visibility().owner(column, exemptRoles);
    return this;
  }

  /** Returns the column for the typed model. */
  public SqlColumn<T, V> typed() {
    return column;
  }
}
