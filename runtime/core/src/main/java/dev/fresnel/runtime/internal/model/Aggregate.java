package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.List;

/** A count, sum or other aggregate over a relation's rows, as a value of their parent. */
public final class Aggregate<T, V> extends Attribute<T, V> implements Member {
  private final Table<T> table;
  private final Summary summary;
  private final String relation;
  private final Exposure exposure;
  private final List<Table.Rule> scopes = new ArrayList<>();

  Aggregate(
      Table<T> table,
      String name,
      Summary summary,
      String relation,
      ValueType<V> type,
      Exposure exposure) {
    super(table, name, type);
    this.table = table;
    this.summary = summary;
    this.relation = relation;
    this.exposure = exposure;
  }

  public Aggregate<T, V> scope(Table.Rule scope) {
    scopes.add(scope);
    return this;
  }

  public Summary summary() {
    return summary;
  }

  public TableRelation<?, ?> relation() {
    return table.relation(relation);
  }

  /** Returns the condition that the aggregate's own scopes put on the related rows. */
  public Where<?> condition() {
    return new Where.InScopes<>(scopes);
  }

  @Override
  public Exposure exposure() {
    return exposure;
  }

  @Override
  public void requireReadable(Environment environment) {
    exposure.require(environment.clearance(), table);
    relation().requireReadable(environment);
    summary.requireReadable(relation().target(), environment);
  }

  @Override
  public <R> R accept(Attribute.Visitor<R> visitor) {
    return visitor.aggregate(this);
  }

  @Override
  public boolean secret(Environment environment) {
    return exposure.secret()
        || relation().secret(environment)
        || relation().target().tables(environment).stream()
            .flatMap(each -> summary.columns(each).stream())
            .anyMatch(column -> column.secret(environment));
  }
}
