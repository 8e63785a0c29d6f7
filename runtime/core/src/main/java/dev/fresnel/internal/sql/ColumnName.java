package dev.fresnel.internal.sql;

import org.jspecify.annotations.Nullable;

/** A column of a table or of a derived table, by the table's alias and the column's quoted name. */
public record ColumnName(String alias, String quoted) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.text(alias).text(".").text(quoted);
  }

  // Select lists compare their columns often, and a record's own equals starts slowly.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColumnName that
        && quoted.equals(that.quoted)
        && alias.equals(that.alias);
  }

  @Override
  public int hashCode() {
    return 31 * alias.hashCode() + quoted.hashCode();
  }
}
