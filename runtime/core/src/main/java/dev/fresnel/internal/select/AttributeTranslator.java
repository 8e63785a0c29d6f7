package dev.fresnel.internal.select;

import dev.fresnel.internal.model.Aggregate;
import dev.fresnel.internal.model.RandomOrder;
import dev.fresnel.internal.model.Reached;
import dev.fresnel.internal.model.RelatedCount;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.model.SearchRank;
import dev.fresnel.internal.model.SharedAttribute;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.Kind;

/** Turns the values of one row of a statement into SQL expressions that can be compared. */
record AttributeTranslator(Alias row) implements RowAttribute.Visitor<Expr> {

  @Override
  public Expr column(TableColumn<?, ?> value) {
    return row.comparable(value);
  }

  @Override
  public Expr aggregate(Aggregate<?, ?> value) {
    return related(value.relation())
        .summary(value.summary(), value.condition(), value.type().kind());
  }

  @Override
  public Expr relatedCount(RelatedCount<?> value) {
    return related(value.relation().in(row.table()))
        .summary(SqlAggregate.COUNT, value.condition(), Kind.LONG);
  }

  @Override
  public Expr relationSortKey(Reached<?, ?> key) {
    Subqueries related = related(key.relation());
    return key.pick() == Reached.Pick.ONLY
        ? related.only(key.value())
        : related.extreme(key.value(), key.pick() == Reached.Pick.GREATEST);
  }

  @Override
  public Expr shared(SharedAttribute<?, ?> value) {
    return value.in(row.table()).accept(this);
  }

  @Override
  public Expr searchRank(SearchRank<?> value) {
    Expr key = row.comparable(row.table().key().get(0));
    return new Expr(row.statement().dialect().rank(key, value.keys()), SqlType.of(Kind.INT), false);
  }

  @Override
  public Expr random(RandomOrder<?> value) {
    return new Expr(row.statement().dialect().random(), SqlType.of(Kind.DOUBLE), false);
  }

  private Subqueries related(TableRelation<?, ?> relation) {
    return new Subqueries(row.statement(), row, relation);
  }
}
