package dev.fresnel.internal.write;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.select.CollationMatcher;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.ClientException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sets and clears the foreign key of one relation in the row that holds it.
 *
 * <p>A composite key may have a column that is not the relation's alone, such as a tenant id that
 * is also in the primary key or in another foreign key. The relation never changes such a column.
 */
record ForeignKeyAssigner(NestedOperation operation, PendingRow holder) {

  /** The error for relating two rows that differ in a column which they must share. */
  static ClientException mismatch(PendingRow item, TableColumn<?, ?> column) {
    return ClientErrors.badInput(
        "{0} cannot relate rows that differ in {1}",
        item.place.path(), Objects.requireNonNullElse(column.exposure().field(), "their key"));
  }

  /** Points the key at a row that was not related before. The item is named in any error. */
  void connect(Row target, PendingRow item) {
    List<TableColumn<?, ?>> columns = operation.keyColumns();
    for (int i = 0; i < columns.size(); i++) {
      TableColumn<?, ?> column = columns.get(i);
      Object current = holder.value(column);
      Object wanted = part(target, column, i);
      if (current == null
          || Objects.equals(RowKeys.part(current), RowKeys.part(wanted))
          || !mustKeep(column)) {
        set(column, wanted);
      } else if (!(current instanceof String kept
          && wanted instanceof String other
          && new CollationMatcher(holder.place.environment(), holder.table, column)
              .areEqual(kept, other))) {
        throw mismatch(item, column);
      }
      holder.assignedBy.put(column, operation.relation());
    }
  }

  /** Points the key at a row, whatever it held before. */
  void assign(Row target) {
    List<TableColumn<?, ?>> columns = operation.keyColumns();
    for (int i = 0; i < columns.size(); i++) {
      set(columns.get(i), part(target, columns.get(i), i));
    }
  }

  /** Gives a row the parts of its own key that it shares with a parent which is not stored yet. */
  void inheritKeyOfNew(PendingRow parent) {
    List<? extends TableColumn<?, ?>> referenced = operation.referencedColumns();
    for (int i = 0; i < referenced.size(); i++) {
      TableColumn<?, ?> column = operation.keyColumns().get(i);
      Object value = parent.values.get(referenced.get(i));
      if (value != null && holder.table.key().contains(column)) {
        set(column, converted(value, referenced.get(i), column));
      }
    }
  }

  /**
   * Ends the relation. One empty column is enough for that, so shared ones are kept if possible.
   */
  void clear() {
    List<TableColumn<?, ?>> clearable =
        operation.keyColumns().stream()
            .filter(column -> column.canBeEmpty() && !holder.table.key().contains(column))
            .toList();
    List<TableColumn<?, ?>> own =
        clearable.size() < 2 || operation.isPolymorphic()
            ? clearable
            : clearable.stream().filter(column -> otherKeysWith(column).isEmpty()).toList();
    (own.isEmpty() ? clearable : own)
        .forEach(column -> set(column, column.nullable() ? null : column.noneValues().get(0)));
  }

  private boolean mustKeep(TableColumn<?, ?> column) {
    if (holder.before == null
        && holder.table.visibility().owners().stream()
            .anyMatch(owner -> owner.column() == column)) {
      // A new row's owner is checked after the write, which allows for the exempt roles.
      return false;
    }
    if (holder.table.key().contains(column)
        || holder.assignedBy.getOrDefault(column, operation.relation()) != operation.relation()) {
      return true;
    }
    if (holder.before == null || operation.referencedColumns().size() == 1) {
      return false;
    }
    List<Set<TableColumn<?, ?>>> others = otherKeysWith(column);
    // A column that keeps its value while the relation is empty describes the row itself.
    return others.isEmpty()
        ? !column.canBeEmpty() && operation.keyColumns().stream().anyMatch(TableColumn::canBeEmpty)
        : !keysSetByInput().containsAll(others);
  }

  private List<Set<TableColumn<?, ?>>> otherKeysWith(TableColumn<?, ?> column) {
    Set<TableColumn<?, ?>> own = Set.copyOf(operation.keyColumns());
    return ForeignKey.of(holder.writeRules, holder.place.environment()).stream()
        .map(key -> Set.copyOf(key.allColumns()))
        .filter(key -> key.contains(column) && !key.equals(own))
        .toList();
  }

  private Set<Set<TableColumn<?, ?>>> keysSetByInput() {
    return NestedOperation.nestedIn(List.of(holder)).stream()
        .filter(
            each ->
                each.holder() == NestedOperation.Holder.PARENT
                    && each.action() != WriteOperation.UPDATE)
        .map(each -> Set.copyOf(each.keyColumns()))
        .collect(Collectors.toSet());
  }

  /** The value for a column of the key. The column after the key's own holds the type's name. */
  private Object part(Row target, TableColumn<?, ?> column, int index) {
    List<? extends TableColumn<?, ?>> referenced = operation.referencedColumns();
    return index < referenced.size()
        ? converted(target.stored(referenced.get(index)), referenced.get(index), column)
        : target.table().storedAs();
  }

  /** Refuses a value with which the foreign key would point at no row. */
  private Object converted(@Nullable Object value, TableColumn<?, ?> from, TableColumn<?, ?> to) {
    StorageType kind = to.type().kind();
    Object part = RowKeys.part(value);
    Object stored =
        part == null || from.type().kind() == kind ? value : RowKeys.convert(part, kind);
    if (stored == null || to.meansNone(stored)) {
      throw ClientErrors.badInput(
          "No {0} can refer to this {1}, because of its {2}",
          holder.table.name(),
          from.table().name(),
          Objects.requireNonNullElse(from.exposure().field(), "key"));
    }
    return kind.parse(stored);
  }

  private void set(TableColumn<?, ?> column, @Nullable Object value) {
    if (holder.writeRules.fillers.containsKey(column)
        && holder.values.containsKey(column)
        && !Objects.equals(RowKeys.part(value), RowKeys.part(holder.values.get(column)))) {
      throw ClientErrors.denied(holder.place.environment().viewerRoles(), holder.place.path());
    }
    holder.values.put(column, value);
  }
}
