package dev.fresnel.internal.model;

import dev.fresnel.runtime.query.Relation;
import java.util.List;

/** An interface or union of table types. Each schema decides which tables belong to it. */
public record AbstractTableType<T>(String name) implements StoredType<T> {

  @Override
  public List<TableType<?>> tables(RequestEnvironment environment) {
    return environment.tablesOf(this);
  }

  /** Returns the relation that each of the tables has under this Java name. */
  public <R> Relation<T, R> relation(String relation) {
    return new RelationConditions<>(this, table -> table.relation(relation));
  }
}
