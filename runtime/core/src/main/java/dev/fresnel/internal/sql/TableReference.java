package dev.fresnel.internal.sql;

import dev.fresnel.internal.catalogue.TableDefinition;
import org.jspecify.annotations.Nullable;

/** A stored table in a FROM clause, with the definition by which the query is planned. */
public record TableReference(TableDefinition definition) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.text(definition.quoted());
  }

  // A definition that has been read again still stands for the same table.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TableReference that
        && definition.quoted().equals(that.definition.quoted());
  }

  @Override
  public int hashCode() {
    return definition.quoted().hashCode();
  }
}
