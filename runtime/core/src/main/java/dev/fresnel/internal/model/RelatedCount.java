package dev.fresnel.internal.model;

import dev.fresnel.internal.value.Scalars;

/** The number of a row's related rows that meet a condition. */
public final class RelatedCount<T> extends RowAttribute<T, Long> {
  private final Related<T, ?> relation;
  private final Where<?> condition;

  RelatedCount(StoredType<T> owner, Related<T, ?> relation, Where<?> condition) {
    super(owner, relation.describe() + ".count", Scalars.LONG);
    this.relation = relation;
    this.condition = condition;
  }

  public Related<T, ?> relation() {
    return relation;
  }

  public Where<?> condition() {
    return condition;
  }

  @Override
  public <R> R accept(RowAttribute.Visitor<R> visitor) {
    return visitor.relatedCount(this);
  }

  @Override
  public boolean secret(Environment environment) {
    return table().tables(environment).stream()
        .anyMatch(table -> relation.in(table).secret(environment));
  }
}
