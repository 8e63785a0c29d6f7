package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.query.TextColumn;

/** An attribute with the operators of text. */
public final class TextAttribute<T> extends Attribute<T, String> implements TextColumn<T> {
  private final Attribute<T, String> text;

  public TextAttribute(Attribute<T, String> text) {
    super(text.table(), text.name(), text.type());
    this.text = text;
  }

  @Override
  public Expr expr(Statement statement, Alias row) {
    return text.expr(statement, row);
  }

  @Override
  public boolean secret(Environment environment) {
    return text.secret(environment);
  }

  @Override
  public Where<T> like(String pattern) {
    return test("like", pattern);
  }

  @Override
  public Where<T> contains(String part) {
    return test("contains", part);
  }

  @Override
  public Where<T> startsWith(String part) {
    return test("startsWith", part);
  }

  @Override
  public Where<T> endsWith(String part) {
    return test("endsWith", part);
  }

  @Override
  public Where<T> equalIgnoreCase(String other) {
    return test("equalIgnoreCase", other);
  }

  @Override
  public Where<T> containsIgnoreCase(String part) {
    return test("containsIgnoreCase", part);
  }
}
