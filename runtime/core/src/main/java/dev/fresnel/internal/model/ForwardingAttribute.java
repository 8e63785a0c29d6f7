package dev.fresnel.internal.model;

import dev.fresnel.runtime.query.SqlColumn;

/** Stands for another attribute. The columns in typed models that 0.1.0 generated extend it. */
public class ForwardingAttribute<T, V> extends RowAttribute<T, V> {
  private final RowAttribute<T, V> target;

  protected ForwardingAttribute(SqlColumn<T, V> target) {
    this((RowAttribute<T, V>) target);
  }

  private ForwardingAttribute(RowAttribute<T, V> target) {
    super(target.table(), target.name(), target.type());
    this.target = target;
  }

  @Override
  public final <R> R accept(RowAttribute.Visitor<R> visitor) {
    return target.accept(visitor);
  }

  @Override
  public final boolean secret(RequestEnvironment environment) {
    return target.secret(environment);
  }

  // A sort holds the target itself, because paging recognises a plain column by its class.

  @Override
  public final SortClause<T> asc() {
    return target.asc();
  }

  @Override
  public final SortClause<T> desc() {
    return target.desc();
  }
}
