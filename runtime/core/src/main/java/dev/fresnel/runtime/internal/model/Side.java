package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.value.Kind;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One side of a join.
 *
 * @param names components by Java name, or a link table's columns; none stands for the key
 * @param type the component or column that names the other side's type, if there is one
 */
public record Side(boolean raw, List<String> names, @Nullable String type) {
  static final Side KEY = new Side(false, List.of(), null);

  static Side components(String... names) {
    return new Side(false, List.of(names), null);
  }

  static Side morph(String prefix) {
    return new Side(false, List.of(prefix + "Id"), prefix + "Type");
  }

  /** Columns of a link table. */
  public static Side columns(String... names) {
    return new Side(true, List.of(names), null);
  }

  public Side typedBy(String column) {
    return new Side(raw, names, column);
  }

  public boolean isKey() {
    return names.isEmpty();
  }

  /** The side's components. It must not be raw. */
  public List<? extends TableColumn<?, ?>> columns(Table<?> table) {
    return isKey()
        ? table.key()
        : names.size() == 1
            ? List.of(table.column(names.get(0)))
            : names.stream().map(table::column).toList();
  }

  /**
   * The side's values in a row. A link table's columns take their kinds from the table they point
   * at.
   */
  public List<Expr> values(Alias row, Table<?> other) {
    if (!raw) {
      return row.comparable(columns(row.table()));
    }
    return IntStream.range(0, names.size())
        .mapToObj(i -> row.raw(names.get(i), other.key().get(i).type().kind()))
        .toList();
  }

  /** Whether a row says that the other side is of a type. */
  public Sql names(Alias row, Table<?> other) {
    if (type == null) {
      return Sql.TRUE;
    }
    return row.holdsName(
        raw ? row.raw(type, Kind.TEXT) : row.comparable(row.table().column(type)), other);
  }
}
