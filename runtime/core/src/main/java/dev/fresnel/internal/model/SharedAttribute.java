package dev.fresnel.internal.model;

import dev.fresnel.internal.value.ValueType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A value of an interface or union, which each of its tables defines separately. */
public final class SharedAttribute<T, V> extends RowAttribute<T, V> {
  private final Function<TableType<?>, RowAttribute<?, ?>> byTable;

  public SharedAttribute(
      StoredType<T> owner,
      String name,
      ValueType<V> type,
      Function<TableType<?>, RowAttribute<?, ?>> byTable) {
    super(owner, name, type);
    this.byTable = byTable;
  }

  /**
   * Looks up the attribute in each table at once, so that access errors are thrown before any SQL
   * is built.
   */
  public static <T> RowAttribute<?, ?> across(
      StoredType<T> entity,
      RequestEnvironment environment,
      Function<TableType<?>, RowAttribute<?, ?>> find) {
    if (entity instanceof TableType<?> table) {
      return find.apply(table);
    }
    Map<TableType<?>, RowAttribute<?, ?>> found = new LinkedHashMap<>();
    entity.tables(environment).forEach(table -> found.put(table, find.apply(table)));
    RowAttribute<?, ?> first = found.values().iterator().next();
    return new SharedAttribute<>(
        entity, first.name(), first.type(), table -> Objects.requireNonNull(found.get(table)));
  }

  /** The value as one of the tables has it. */
  public RowAttribute<?, ?> in(TableType<?> table) {
    return byTable.apply(table);
  }

  @Override
  public <R> R accept(RowAttribute.Visitor<R> visitor) {
    return visitor.shared(this);
  }

  @Override
  public boolean secret(RequestEnvironment environment) {
    return table().tables(environment).stream()
        .anyMatch(table -> byTable.apply(table).secret(environment));
  }
}
