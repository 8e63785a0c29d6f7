package dev.fresnel.internal.model;

/** A value of a row's related rows, by which the row is sorted. */
public final class RelationSortKey<T, V> extends RowAttribute<T, V> {

  /** Which related row gives the value. */
  public enum Pick {
    ONLY,
    LEAST,
    GREATEST
  }

  private final TableRelation<T, ?> relation;
  private final RowAttribute<?, V> value;
  private final Pick pick;

  private RelationSortKey(TableRelation<T, ?> relation, RowAttribute<?, V> value, Pick pick) {
    super(relation.owner(), relation.name() + "." + pick + "." + value.name(), value.type());
    this.relation = relation;
    this.value = value;
    this.pick = pick;
  }

  /**
   * Returns the value of the related row or, for a to-many relation, the greatest or least value.
   */
  public static RowAttribute<?, ?> of(
      TableRelation<?, ?> relation, RowAttribute<?, ?> value, boolean greatest) {
    return new RelationSortKey<>(
        relation, value, !relation.isToMany() ? Pick.ONLY : greatest ? Pick.GREATEST : Pick.LEAST);
  }

  public TableRelation<T, ?> relation() {
    return relation;
  }

  /** The value of each related row. */
  public RowAttribute<?, V> value() {
    return value;
  }

  public Pick pick() {
    return pick;
  }

  @Override
  public <R> R accept(RowAttribute.Visitor<R> visitor) {
    return visitor.relationSortKey(this);
  }

  @Override
  public boolean secret(RequestEnvironment environment) {
    return relation.secret(environment) || value.secret(environment);
  }
}
