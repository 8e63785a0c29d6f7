package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.query.Relation;
import java.util.List;

/** An interface or union of stored types. Which types those are is each schema's to say. */
public record Family<T>(String name) implements Entity<T> {

  @Override
  public List<Table<?>> tables(Environment environment) {
    return environment.members(this);
  }

  /** A relation that each of the types has under this Java name. */
  public <R> Relation<T, R> relation(String relation) {
    return new Related<>(this, table -> table.relation(relation));
  }
}
