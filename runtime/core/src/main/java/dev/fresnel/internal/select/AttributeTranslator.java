package dev.fresnel.internal.select;

import dev.fresnel.internal.model.ComputedField;
import dev.fresnel.internal.model.GroupValue;
import dev.fresnel.internal.model.JsonField;
import dev.fresnel.internal.model.JsonPathValue;
import dev.fresnel.internal.model.RandomOrder;
import dev.fresnel.internal.model.RelatedCount;
import dev.fresnel.internal.model.RelationAggregate;
import dev.fresnel.internal.model.RelationSortKey;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.model.SearchRank;
import dev.fresnel.internal.model.SharedAttribute;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;

/** Turns the values of one row of a statement into SQL expressions that can be compared. */
record AttributeTranslator(TableAlias row) implements RowAttribute.Visitor<SqlExpression> {

  @Override
  public SqlExpression column(TableColumn<?, ?> value) {
    return row.comparable(value);
  }

  @Override
  public SqlExpression jsonField(JsonField<?, ?> value) {
    return new JsonValueTranslator(row).field(value);
  }

  @Override
  public SqlExpression jsonPath(JsonPathValue<?, ?> value) {
    return new JsonValueTranslator(row).path(value);
  }

  @Override
  public SqlExpression aggregate(RelationAggregate<?, ?> value) {
    return related(value.relation())
        .summary(value.summary(), value.condition(), value.type().kind());
  }

  @Override
  public SqlExpression computed(ComputedField<?, ?> value) {
    return new ComputedTranslator(row.statement()).field(value, row::value);
  }

  @Override
  public SqlExpression groupValue(GroupValue<?, ?> value) {
    return row.statement().groupValue(value);
  }

  @Override
  public SqlExpression relatedCount(RelatedCount<?> value) {
    return related(value.relation().in(row.table()))
        .summary(SqlAggregate.COUNT, value.condition(), StorageType.LONG);
  }

  @Override
  public SqlExpression relationSortKey(RelationSortKey<?, ?> key) {
    RelationSubqueries related = related(key.relation());
    return key.pick() == RelationSortKey.Pick.ONLY
        ? related.only(key.value())
        : related.extreme(key.value(), key.pick() == RelationSortKey.Pick.GREATEST);
  }

  @Override
  public SqlExpression shared(SharedAttribute<?, ?> value) {
    return value.in(row.table()).accept(this);
  }

  @Override
  public SqlExpression searchRank(SearchRank<?> value) {
    SqlExpression key = row.comparable(row.table().key().get(0));
    return new SqlExpression(
        row.statement().dialect().rank(key, value.keys()), SqlType.of(StorageType.INT), false);
  }

  @Override
  public SqlExpression random(RandomOrder<?> value) {
    return new SqlExpression(
        row.statement().dialect().random(), SqlType.of(StorageType.DOUBLE), false);
  }

  private RelationSubqueries related(TableRelation<?, ?> relation) {
    return new RelationSubqueries(row.statement(), row, relation);
  }
}
