package dev.fresnel.internal.sql;

import org.jspecify.annotations.Nullable;

/** Constant SQL text, such as a keyword or a quoted name. */
record SqlText(String text) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.text(text);
  }

  // Every condition is compared with TRUE and FALSE, and a record's own equals starts slowly.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SqlText that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
