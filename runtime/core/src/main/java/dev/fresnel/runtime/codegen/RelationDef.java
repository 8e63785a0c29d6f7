package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.runtime.query.Relation;

/**
 * A relation of a table type. It is to-one unless {@link #toMany} is called.
 *
 * <pre>{@code
 * TYPE.relation("books", () -> Book_Resolvers.TYPE, JoinDef.has("authorId")).toMany()
 * }</pre>
 */
public final class RelationDef<T, R> {
  final TableRelation<T, R> relation;

  RelationDef(TableRelation<T, R> relation) {
    this.relation = relation;
  }

  public RelationDef<T, R> toMany() {
    relation.toMany();
    return this;
  }

  /** Sets the order of the related rows. A to-one relation takes the first row in this order. */
  public RelationDef<T, R> orderBy(String... clauses) {
    relation.orderBy(clauses);
    return this;
  }

  /** Adds a condition that related rows must meet wherever the relation is used. */
  public RelationDef<T, R> scope(TableDef.ConditionLambda scope) {
    relation.scope(TableDef.adapt(scope));
    return this;
  }

  /** Returns the relation for the typed model. */
  public Relation<T, R> typed() {
    return relation;
  }
}
