package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * The column values of one row, from which generated code builds the record.
 *
 * <pre>{@code
 * new Book(row.get(BOOK_ID_COLUMN), row.get(TITLE_COLUMN))
 * }</pre>
 */
public final class RowValues {
  private final Row row;

  RowValues(Row row) {
    this.row = row;
  }

  /** Returns a column's Java value, which is null only if the column is nullable. */
  public <V> V get(ColumnDef<?, V> column) {
    return row.get(column.column);
  }

  /** Returns an embedded record, which is null only if it is nullable. */
  public <V> @Nullable V get(EmbeddedDef<V> embedded) {
    return embedded.value.readFrom(row);
  }
}
