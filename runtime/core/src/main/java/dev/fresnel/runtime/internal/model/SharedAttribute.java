package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.value.ValueType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A value of an interface or union, which each of its tables defines separately. */
public final class SharedAttribute<T, V> extends Attribute<T, V> {
  private final Function<Table<?>, Attribute<?, ?>> byTable;

  public SharedAttribute(
      Entity<T> owner,
      String name,
      ValueType<V> type,
      Function<Table<?>, Attribute<?, ?>> byTable) {
    super(owner, name, type);
    this.byTable = byTable;
  }

  /**
   * Looks up the attribute in each table at once, so that access errors are thrown before any SQL
   * is built.
   */
  public static <T> Attribute<?, ?> across(
      Entity<T> entity, Environment environment, Function<Table<?>, Attribute<?, ?>> find) {
    if (entity instanceof Table<?> table) {
      return find.apply(table);
    }
    Map<Table<?>, Attribute<?, ?>> found = new LinkedHashMap<>();
    entity.tables(environment).forEach(table -> found.put(table, find.apply(table)));
    Attribute<?, ?> first = found.values().iterator().next();
    return new SharedAttribute<>(
        entity, first.name(), first.type(), table -> Objects.requireNonNull(found.get(table)));
  }

  /** The value as one of the tables has it. */
  public Attribute<?, ?> in(Table<?> table) {
    return byTable.apply(table);
  }

  @Override
  public <R> R accept(Attribute.Visitor<R> visitor) {
    return visitor.shared(this);
  }

  @Override
  public boolean secret(Environment environment) {
    return table().tables(environment).stream()
        .anyMatch(table -> byTable.apply(table).secret(environment));
  }
}
