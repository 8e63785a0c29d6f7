package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.value.Kind;
import dev.fresnel.runtime.internal.value.ValueType;
import dev.fresnel.runtime.query.SqlColumn;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A value of a row that can be compared and sorted by: a column, or something computed. */
public abstract class Attribute<T, V> implements SqlColumn<T, V> {
  private final Entity<T> owner;
  private final String name;
  private final ValueType<V> type;

  protected Attribute(Entity<T> owner, String name, ValueType<V> type) {
    this.owner = owner;
    this.name = name;
    this.type = type;
  }

  /** The value for a row, in comparable form. */
  public abstract Expr expr(Statement statement, Alias row);

  /** Whether some client may not read the value, so that a cursor must not show it. */
  public abstract boolean secret(Environment environment);

  /** The Java name, or a description that tells this value from all others of the row. */
  public final String name() {
    return name;
  }

  public final ValueType<V> type() {
    return type;
  }

  /** The stored value that is exactly the viewer's id, if there can be one. */
  public final @Nullable Object idOf(Viewer viewer) {
    String id = viewer.id();
    try {
      Object stored = id == null ? null : type.parse(id);
      // "007" is not the viewer 7, but a UUID is the same in either letter case.
      boolean exact =
          stored != null && (type.kind() == Kind.UUID || type.kind().text(stored).equals(id));
      return exact ? stored : null;
    } catch (ClientException e) {
      return null;
    }
  }

  @Override
  public final Entity<T> table() {
    return owner;
  }

  @Override
  public final Where<T> equal(V value) {
    return test("equal", value);
  }

  @Override
  public final Where<T> notEqual(V value) {
    return test("notEqual", value);
  }

  @Override
  public final Where<T> in(Collection<? extends V> values) {
    return test("in", values);
  }

  @Override
  public final Where<T> notIn(Collection<? extends V> values) {
    return test("notIn", values);
  }

  @Override
  public final Where<T> lessThan(V value) {
    return test("lessThan", value);
  }

  @Override
  public final Where<T> lessThanOrEqual(V value) {
    return test("lessThanOrEqual", value);
  }

  @Override
  public final Where<T> greaterThan(V value) {
    return test("greaterThan", value);
  }

  @Override
  public final Where<T> greaterThanOrEqual(V value) {
    return test("greaterThanOrEqual", value);
  }

  @Override
  public final Where<T> between(V min, V max) {
    return test("between", Arrays.asList(min, max));
  }

  @Override
  public final Where<T> isNull() {
    return test("isNull", true);
  }

  @Override
  public final Where<T> isNotNull() {
    return test("isNotNull", true);
  }

  @Override
  public final Where<T> isViewer(Viewer viewer) {
    Object id = idOf(viewer);
    return (statement, row) ->
        id == null ? Sql.FALSE : statement.dialect().identical(expr(statement, row), id);
  }

  @Override
  public final Sort<T> asc() {
    return new Sort<>(this, false, null);
  }

  @Override
  public final Sort<T> desc() {
    return new Sort<>(this, true, null);
  }

  final Where<T> test(String operator, Object operand) {
    return Operator.named(operator).applyTo(this, operand);
  }
}
