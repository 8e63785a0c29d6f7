package dev.fresnel.runtime.internal.model;

import java.util.List;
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

  /** The components on this side. It must not be the side of a link table. */
  public List<? extends TableColumn<?, ?>> columns(Table<?> table) {
    return isKey()
        ? table.key()
        : names.size() == 1
            ? List.of(table.column(names.get(0)))
            : names.stream().map(table::column).toList();
  }
}
