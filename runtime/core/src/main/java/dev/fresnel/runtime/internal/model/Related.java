package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.value.Kind;
import dev.fresnel.runtime.internal.value.Scalars;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Relation;
import java.util.function.Function;

/** The conditions on a relation, for whichever table the parent row is in. */
public class Related<T, R> implements Relation<T, R> {
  private final Entity<T> owner;
  private final Function<Table<?>, TableRelation<?, ?>> byTable;

  Related(Entity<T> owner, Function<Table<?>, TableRelation<?, ?>> byTable) {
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
    return (statement, row) -> statement.seeing(false, () -> any().render(statement, row));
  }

  @Override
  public final Attribute<T, Long> count() {
    return counting(Where.always());
  }

  @Override
  public final Attribute<T, Long> count(Condition<R> condition) {
    return counting(Where.of(condition));
  }

  public final Where<T> exists(Where<?> condition) {
    return (statement, row) -> subqueries(statement, row).exists(condition);
  }

  public final Attribute<T, Long> counting(Where<?> condition) {
    return new Attribute<>(owner, describe() + ".count", Scalars.LONG) {
      @Override
      public Expr expr(Statement statement, Alias row) {
        return subqueries(statement, row).summary(Summary.COUNT, condition, Kind.LONG);
      }

      @Override
      public boolean secret(Environment environment) {
        return owner.tables(environment).stream()
            .anyMatch(table -> byTable.apply(table).secret(environment));
      }
    };
  }

  String describe() {
    return owner.name();
  }

  private Subqueries subqueries(Statement statement, Alias row) {
    return new Subqueries(statement, row, byTable.apply(row.table()));
  }
}
