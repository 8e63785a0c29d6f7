package dev.fresnel.internal.model;

import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Relation;
import java.util.function.Function;

/** Creates conditions on a relation. The parent may be in any table of an interface or union. */
public class RelationConditions<T, R> implements Relation<T, R> {
  private final StoredType<T> owner;
  private final Function<TableType<?>, TableRelation<?, ?>> byTable;

  RelationConditions(StoredType<T> owner, Function<TableType<?>, TableRelation<?, ?>> byTable) {
    this.owner = owner;
    this.byTable = byTable;
  }

  @Override
  public final RowCondition<T> any() {
    return exists(RowCondition.always());
  }

  @Override
  public final RowCondition<T> any(Condition<R> condition) {
    return exists(RowCondition.of(condition));
  }

  @Override
  public final RowCondition<T> none() {
    return any().not();
  }

  @Override
  public final RowCondition<T> none(Condition<R> condition) {
    return any(condition).not();
  }

  @Override
  public final RowCondition<T> anyVisible() {
    return new RowCondition.WithRowRules<>(any());
  }

  @Override
  public final RowAttribute<T, Long> count() {
    return counting(RowCondition.always());
  }

  @Override
  public final RowAttribute<T, Long> count(Condition<R> condition) {
    return counting(RowCondition.of(condition));
  }

  public final RowCondition<T> exists(RowCondition<?> condition) {
    return new RowCondition.HasRelated<>(this, condition);
  }

  public final RowAttribute<T, Long> counting(RowCondition<?> condition) {
    return new RelatedCount<>(owner, this, condition);
  }

  String describe() {
    return owner.name();
  }

  /** The relation as one of the owner's tables declares it. */
  public final TableRelation<?, ?> in(TableType<?> table) {
    return byTable.apply(table);
  }
}
