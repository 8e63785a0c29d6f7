package dev.fresnel.internal.catalogue;

import org.jspecify.annotations.Nullable;

/**
 * A table as the model names it. An empty schema is the connection's own.
 *
 * @param query the user's query, if that returns the rows in place of a table
 */
public record TableName(String schema, String name, @Nullable SqlVariants query) {
  public TableName(String schema, String name) {
    this(schema, name, null);
  }

  @Override
  public String toString() {
    return schema.isEmpty() ? name : schema + "." + name;
  }
}
