package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Dialect;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keys as map keys: equal whenever the database would call them equal, collations aside. */
public final class Keys {
  private Keys() {}

  /** The key that some columns of a row make; null if any of them is NULL. */
  public static @Nullable Object of(Row row, List<? extends TableColumn<?, ?>> columns) {
    if (columns.size() == 1) {
      return part(row.stored(columns.get(0)));
    }
    List<@Nullable Object> stored = new ArrayList<>(columns.size());
    columns.forEach(column -> stored.add(row.stored(column)));
    return of(stored);
  }

  public static @Nullable Object of(List<? extends @Nullable Object> stored) {
    List<Object> parts = new ArrayList<>(stored.size());
    for (Object value : stored) {
      Object part = part(value);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    return parts.size() == 1 ? parts.get(0) : parts;
  }

  public static @Nullable Object part(@Nullable Object stored) {
    if (stored instanceof Integer narrow) {
      return narrow.longValue();
    }
    return stored instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : stored;
  }

  public static List<Object> parts(Object key) {
    return key instanceof List<?> parts ? List.copyOf(parts) : List.of(key);
  }

  /** Whether the values, taken together, are one of the keys. */
  public static Sql among(Dialect dialect, List<Expr> values, Collection<Object> keys) {
    if (keys.isEmpty()) {
      return Sql.FALSE;
    }
    if (keys.size() > 1) {
      return values.size() == 1
          ? dialect.in(values.get(0), keys)
          : dialect.in(values, keys.stream().map(Keys::parts).toList());
    }
    List<Object> parts = parts(keys.iterator().next());
    List<Sql> equal = new ArrayList<>(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      equal.add(
          Sql.format(
              "{} = {}", values.get(i).sql(), dialect.operand(values.get(i).type(), parts.get(i))));
    }
    return Sql.and(equal);
  }
}
