package dev.fresnel.internal.sql;

/** The NULL that a branch of a union has in the place of another branch's column. */
public record AbsentValue(Sql typedNull) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.write(typedNull);
  }
}
