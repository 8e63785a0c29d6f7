package dev.fresnel.runtime.internal.sql;

import dev.fresnel.runtime.internal.value.Kind;

/**
 * What the model says a value is, beside what the database holds it in.
 *
 * @param element the kind of an array's elements
 */
public record SqlType(Kind kind, Kind element, StoredColumn column) {

  /** The type of a value that no column holds. */
  public static SqlType of(Kind kind) {
    return new SqlType(kind, kind, StoredColumn.COMPUTED);
  }

  public SqlType withKind(Kind other) {
    return new SqlType(other, other, column);
  }

  SqlType elementType() {
    return withKind(element);
  }
}
