package dev.fresnel.internal.read;

import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.value.StorageType;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sorts rows by an integer key in memory, which needs no collation. The database would sort the
 * rows of all parents together before it sent any. Each parent's rows are few, and mostly arrive in
 * order.
 */
record IntegerKeyComparator(TableColumn<?, ?> key) implements Comparator<Row> {
  /** Returns the order for unpaged lists that have no other sort, and null for any other read. */
  static @Nullable IntegerKeyComparator of(ListQuery<?> listing, PageBounds bounds) {
    if (!bounds.isWhole()
        || !listing.order().isEmpty()
        || !(listing.entity() instanceof TableType<?> table)
        || table.key().size() != 1) {
      return null;
    }
    TableColumn<?, ?> key = table.key().get(0);
    return (key.type().kind() == StorageType.INT || key.type().kind() == StorageType.LONG)
            && key.type().ranking() == null
        ? new IntegerKeyComparator(key)
        : null;
  }

  void sort(@Nullable List<Row> rows) {
    if (rows != null && rows.size() > 1) {
      rows.sort(this);
    }
  }

  @Override
  public int compare(Row left, Row right) {
    return Long.compare(number(left), number(right));
  }

  /** A view may have NULL in its key. That is an error only if the client selects the key. */
  private long number(Row row) {
    return row.undecoded(key) instanceof Number number ? number.longValue() : Long.MAX_VALUE;
  }
}
