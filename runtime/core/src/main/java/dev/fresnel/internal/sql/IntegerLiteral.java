package dev.fresnel.internal.sql;

/** A constant number. It is written into the text, so it must not come from a client. */
record IntegerLiteral(int value) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.text(Integer.toString(value));
  }
}
