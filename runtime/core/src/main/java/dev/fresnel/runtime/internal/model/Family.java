package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.query.Relation;
import java.util.List;

/** An interface or union of table types. Each schema decides which tables belong to it. */
public record Family<T>(String name) implements Entity<T> {

  @Override
  public List<Table<?>> tables(Environment environment) {
    return environment.members(this);
  }

  /** Returns the relation that each of the tables has under this Java name. */
  public <R> Relation<T, R> relation(String relation) {
    return new Related<>(this, table -> table.relation(relation));
  }
}
