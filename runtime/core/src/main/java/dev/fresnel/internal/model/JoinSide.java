package dev.fresnel.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns on one side of a join.
 *
 * @param role what the columns are to the join
 * @param names the components, or the columns of a link table; an empty list stands for the table's
 *     key
 * @param type in a polymorphic join, the component or column that names the other side's type
 */
public record JoinSide(Role role, List<String> names, @Nullable String type) {
  /** What the columns of a side are to the join. */
  public enum Role {
    /** The key or the other unique components that a foreign key points at. */
    KEY,
    FOREIGN_KEY,
    /** A foreign key in a link table, which need not have a record. */
    LINK_COLUMNS
  }

  public static final JoinSide KEY = referenced(List.of());

  /** The components that a foreign key points at, or the table's key if the list is empty. */
  public static JoinSide referenced(List<String> names) {
    return new JoinSide(Role.KEY, names, null);
  }

  static JoinSide foreignKey(List<String> names) {
    return new JoinSide(Role.FOREIGN_KEY, names, null);
  }

  static JoinSide morph(String prefix) {
    return foreignKey(List.of(prefix + "Id")).typedBy(prefix + "Type");
  }

  /** Columns of a link table. */
  public static JoinSide columns(String... names) {
    return new JoinSide(Role.LINK_COLUMNS, List.of(names), null);
  }

  public JoinSide typedBy(String column) {
    return new JoinSide(role, names, column);
  }

  /** Whether this is the side that is pointed at. */
  public boolean isKey() {
    return role == Role.KEY;
  }

  public boolean ofLinkTable() {
    return role == Role.LINK_COLUMNS;
  }

  /** The components on this side. It must not be the side of a link table. */
  public List<? extends TableColumn<?, ?>> columns(TableType<?> table) {
    return names.isEmpty()
        ? table.key()
        : names.size() == 1
            ? List.of(table.column(names.get(0)))
            : names.stream().map(table::column).toList();
  }
}
