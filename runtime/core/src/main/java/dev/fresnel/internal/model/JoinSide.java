package dev.fresnel.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns on one side of a join.
 *
 * @param ofLinkTable whether the names are columns of a link table, and not components
 * @param names the components or columns; an empty list stands for the table's key
 * @param type in a polymorphic join, the component or column that names the other side's type
 */
public record JoinSide(boolean ofLinkTable, List<String> names, @Nullable String type) {
  static final JoinSide KEY = new JoinSide(false, List.of(), null);

  static JoinSide components(String... names) {
    return new JoinSide(false, List.of(names), null);
  }

  static JoinSide morph(String prefix) {
    return new JoinSide(false, List.of(prefix + "Id"), prefix + "Type");
  }

  /** Columns of a link table. */
  public static JoinSide columns(String... names) {
    return new JoinSide(true, List.of(names), null);
  }

  public JoinSide typedBy(String column) {
    return new JoinSide(ofLinkTable, names, column);
  }

  public boolean isKey() {
    return names.isEmpty();
  }

  /** The components on this side. It must not be the side of a link table. */
  public List<? extends TableColumn<?, ?>> columns(TableType<?> table) {
    return isKey()
        ? table.key()
        : names.size() == 1
            ? List.of(table.column(names.get(0)))
            : names.stream().map(table::column).toList();
  }
}
