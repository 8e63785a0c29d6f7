package dev.fresnel.internal.model;

import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Relation;
import java.util.function.Function;

/** Creates conditions on a relation. The parent may be in any table of an interface or union. */
public class Related<T, R> implements Relation<T, R> {
  private final StoredType<T> owner;
  private final Function<TableType<?>, TableRelation<?, ?>> byTable;

  Related(StoredType<T> owner, Function<TableType<?>, TableRelation<?, ?>> byTable) {
    this.owner = owner;
    this.byTable = byTable;
  }

  @Override
  public final Where<T> any() {
    return exists(Where.always());
  }

  @Override
  public final Where<T> any(Condition<R> condition) {
    return exists(Where.of(condition));
  }

  @Override
  public final Where<T> none() {
    return any().not();
  }

  @Override
  public final Where<T> none(Condition<R> condition) {
    return any(condition).not();
  }

  @Override
  public final Where<T> anyVisible() {
    return new Where.WithRowRules<>(any());
  }

  @Override
  public final RowAttribute<T, Long> count() {
    return counting(Where.always());
  }

  @Override
  public final RowAttribute<T, Long> count(Condition<R> condition) {
    return counting(Where.of(condition));
  }

  public final Where<T> exists(Where<?> condition) {
    return new Where.HasRelated<>(this, condition);
  }

  public final RowAttribute<T, Long> counting(Where<?> condition) {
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
