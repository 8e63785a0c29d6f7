package dev.fresnel.internal.catalogue;

/** A table as the model names it. An empty schema is the connection's own. */
public record TableName(String schema, String name) {
  @Override
  public String toString() {
    return schema.isEmpty() ? name : schema + "." + name;
  }
}
