package dev.fresnel.internal.model;

import dev.fresnel.internal.value.Scalars;

/** The number of a row's related rows that meet a condition. */
public final class RelatedCount<T> extends RowAttribute<T, Long> {
  private final RelationConditions<T, ?> relation;
  private final RowCondition<?> condition;

  RelatedCount(StoredType<T> owner, RelationConditions<T, ?> relation, RowCondition<?> condition) {
    super(owner, relation.describe() + ".count", Scalars.LONG);
    this.relation = relation;
    this.condition = condition;
  }

  public RelationConditions<T, ?> relation() {
    return relation;
  }

  public RowCondition<?> condition() {
    return condition;
  }

  @Override
  public <R> R accept(RowAttribute.Visitor<R> visitor) {
    return visitor.relatedCount(this);
  }

  @Override
  public boolean secret(RequestEnvironment environment) {
    return table().tables(environment).stream()
        .anyMatch(table -> relation.in(table).secret(environment));
  }
}
