package dev.fresnel.internal.write;

import dev.fresnel.internal.model.JoinSide;
import dev.fresnel.internal.model.JoinStep;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One operation on one relation, batched for all parents at the same depth of the input. */
record NestedOperation(
    TableRelation<?, ?> relation,
    WriteOperation action,
    TableWriteRules target,
    @Nullable TableWriteRules link,
    List<PendingRow> parents,
    List<List<PendingRow>> items) {

  /** The table that stores the foreign key. */
  enum Holder {
    PARENT,
    CHILD,
    LINK
  }

  /** Returns the operations nested in some rows of one table, in the order in which they run. */
  static List<NestedOperation> nestedIn(List<PendingRow> pendingRows) {
    Map<List<Object>, NestedOperation> operations = new LinkedHashMap<>();
    for (PendingRow parent : pendingRows) {
      for (PendingRow.Step step : parent.steps) {
        NestedOperation operation =
            operations.computeIfAbsent(
                List.of(step.relation(), step.action(), step.target().table),
                unused ->
                    new NestedOperation(
                        step.relation(),
                        step.action(),
                        step.target(),
                        step.link(),
                        new ArrayList<>(),
                        new ArrayList<>()));
        operation.parents.add(parent);
        operation.items.add(step.items());
      }
    }
    List<NestedOperation> ordered = new ArrayList<>(operations.values());
    ordered.sort(Comparator.comparing(NestedOperation::action));
    return ordered;
  }

  Holder holder() {
    return holder(relation);
  }

  static Holder holder(TableRelation<?, ?> relation) {
    List<JoinStep> hops = relation.route().hops();
    return hops.size() > 1 ? Holder.LINK : hops.get(0).far().isKey() ? Holder.PARENT : Holder.CHILD;
  }

  List<PendingRow> all() {
    List<PendingRow> all = new ArrayList<>();
    items.forEach(all::addAll);
    return all;
  }

  void forEach(BiConsumer<PendingRow, PendingRow> parentAndItem) {
    for (int i = 0; i < parents.size(); i++) {
      for (PendingRow item : items.get(i)) {
        parentAndItem.accept(parents.get(i), item);
      }
    }
  }

  /** The foreign key's columns, followed by the type column of a polymorphic relation. */
  List<TableColumn<?, ?>> keyColumns() {
    return keyColumns(relation, target.table);
  }

  static List<TableColumn<?, ?>> keyColumns(TableRelation<?, ?> relation, TableType<?> target) {
    boolean own = holder(relation) == Holder.PARENT;
    TableType<?> table = own ? relation.owner() : target;
    JoinSide side = own ? relation.route().last().near() : relation.route().last().far();
    List<TableColumn<?, ?>> columns = new ArrayList<>(side.columns(table));
    Optional.ofNullable(side.type()).ifPresent(type -> columns.add(table.column(type)));
    return columns;
  }

  /** The columns that the foreign key points at, in the table that does not hold it. */
  List<? extends TableColumn<?, ?>> referencedColumns() {
    JoinStep hop = relation.route().last();
    return holder() == Holder.PARENT
        ? hop.far().columns(target.table)
        : hop.near().columns(relation.owner());
  }

  /** Whether the foreign key has a column that names the target's type. */
  boolean isPolymorphic() {
    JoinStep hop = relation.route().last();
    return hop.near().type() != null || hop.far().type() != null;
  }

  /**
   * Whether relating a row by this operation makes a check of a foreign key needless. That holds
   * for the relation's own key, and for any part of the key that a child takes from its parent.
   */
  boolean guarantees(List<TableColumn<?, ?>> foreignKey) {
    List<TableColumn<?, ?>> own = keyColumns();
    return own.containsAll(foreignKey) && (holder() == Holder.CHILD || foreignKey.containsAll(own));
  }
}
