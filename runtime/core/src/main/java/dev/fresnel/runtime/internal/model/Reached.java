package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Expr;

/** A value of related rows, to sort their parent by. */
public final class Reached<T, V> extends Attribute<T, V> {

  /** Which related row gives the value. */
  public enum Pick {
    ONLY,
    LEAST,
    GREATEST
  }

  private final TableRelation<T, ?> relation;
  private final Attribute<?, V> value;
  private final Pick pick;

  private Reached(TableRelation<T, ?> relation, Attribute<?, V> value, Pick pick) {
    super(relation.owner(), relation.name() + "." + pick + "." + value.name(), value.type());
    this.relation = relation;
    this.value = value;
    this.pick = pick;
  }

  /** The value of the one related row; of many, the greatest or the least. */
  public static Attribute<?, ?> of(
      TableRelation<?, ?> relation, Attribute<?, ?> value, boolean greatest) {
    return new Reached<>(
        relation, value, !relation.many() ? Pick.ONLY : greatest ? Pick.GREATEST : Pick.LEAST);
  }

  @Override
  public Expr expr(Statement statement, Alias row) {
    Subqueries related = new Subqueries(statement, row, relation);
    return pick == Pick.ONLY ? related.only(value) : related.extreme(value, pick == Pick.GREATEST);
  }

  @Override
  public boolean secret(Environment environment) {
    return relation.secret(environment) || value.secret(environment);
  }
}
