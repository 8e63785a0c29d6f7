package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.RelationAggregate;
import dev.fresnel.runtime.query.SqlColumn;

/**
 * An aggregate over a relation's rows, as a member of their parent's type.
 *
 * <pre>{@code
 * TYPE.aggregate("bookCount", AggregateFunctionDef.count(), "books", ValueDef.INT)
 * }</pre>
 */
public final class AggregateDef<T, V> {
  final RelationAggregate<T, V> aggregate;

  AggregateDef(RelationAggregate<T, V> aggregate) {
    this.aggregate = aggregate;
  }

  /** Aggregates only the rows that meet a condition. */
  public AggregateDef<T, V> scope(TableDef.ConditionLambda scope) {
    aggregate.scope(TableDef.adapt(scope));
    return this;
  }

  /** Returns the aggregate for the typed model. */
  public SqlColumn<T, V> typed() {
    return aggregate;
  }
}
