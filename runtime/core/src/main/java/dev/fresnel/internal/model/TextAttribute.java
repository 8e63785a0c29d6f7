package dev.fresnel.internal.model;

import dev.fresnel.annotation.Filter.Comparison;
import dev.fresnel.runtime.query.TextColumn;

/** An attribute with the operators of text. */
public class TextAttribute<T> extends RowAttribute<T, String> implements TextColumn<T> {
  private final RowAttribute<T, String> text;

  public TextAttribute(RowAttribute<T, String> text) {
    super(text.table(), text.name(), text.type());
    this.text = text;
  }

  @Override
  public <R> R accept(RowAttribute.Visitor<R> visitor) {
    return text.accept(visitor);
  }

  @Override
  public boolean secret(RequestEnvironment environment) {
    return text.secret(environment);
  }

  @Override
  public RowCondition<T> like(String pattern) {
    return test(Comparison.LIKE, pattern);
  }

  @Override
  public RowCondition<T> contains(String part) {
    return test(Comparison.CONTAINS, part);
  }

  @Override
  public RowCondition<T> startsWith(String part) {
    return test(Comparison.STARTS_WITH, part);
  }

  @Override
  public RowCondition<T> endsWith(String part) {
    return test(Comparison.ENDS_WITH, part);
  }

  @Override
  public RowCondition<T> equalIgnoreCase(String other) {
    return test(Comparison.EQUAL_IGNORE_CASE, other);
  }

  @Override
  public RowCondition<T> containsIgnoreCase(String part) {
    return test(Comparison.CONTAINS_IGNORE_CASE, part);
  }

  @Override
  public RowCondition<T> notLike(String pattern) {
    return test(Comparison.NOT_LIKE, pattern);
  }

  @Override
  public RowCondition<T> notContains(String part) {
    return test(Comparison.NOT_CONTAINS, part);
  }

  @Override
  public RowCondition<T> notStartsWith(String part) {
    return test(Comparison.NOT_STARTS_WITH, part);
  }

  @Override
  public RowCondition<T> notEndsWith(String part) {
    return test(Comparison.NOT_ENDS_WITH, part);
  }
}
