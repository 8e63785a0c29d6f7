package dev.fresnel.internal.read;

import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowCondition;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.select.JoinedTables;
import dev.fresnel.internal.select.KeyList;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.select.TableAlias;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of one table that have given values in some columns. The database decides which
 * values a row has matched, so under a collation that ignores case "ABC" finds the row "abc".
 *
 * @param listing the rows to look among, which are of one table
 */
public record RowLookup(
    RequestEnvironment environment,
    ListQuery<?> listing,
    List<? extends TableColumn<?, ?>> columns) {
  /** Looks rows up by their table's key. */
  public static RowLookup byKey(RequestEnvironment environment, ListQuery<?> listing) {
    return new RowLookup(environment, listing, ((TableType<?>) listing.entity()).requireKey());
  }

  /**
   * Returns the rows for each of the keys that has any. The keys are as {@link RowKeys} makes them.
   */
  public Map<Object, List<Row>> all(Collection<Object> keys, Projection projection) {
    return read(keys, projection, PageBounds.ALL);
  }

  /** Like {@link #all}, for columns that are unique. */
  public Map<Object, Row> one(Collection<Object> keys, Projection projection) {
    Map<Object, Row> found = new HashMap<>();
    all(keys, projection).forEach((key, rows) -> found.put(key, rows.get(0)));
    return found;
  }

  /**
   * Like {@link #one}, but reads whole rows and locks them. They are locked in the order of their
   * keys, which a join would not keep. So a second statement is needed if a key has found no row of
   * its own spelling.
   */
  public Map<Object, Row> locked(Collection<Object> keys) {
    Set<Object> unmatched = new LinkedHashSet<>(keys);
    Map<Object, Row> found = new HashMap<>();
    if (unmatched.isEmpty()) {
      return found;
    }
    Projection whole = new Projection(table()).wholeRow();
    boolean single = unmatched.size() == 1;
    List<Row> rows =
        ListLoader.root(
                environment, listing.and(new RowCondition.KeyIn<>(columns, List.copyOf(unmatched))))
            .rows(unused -> whole, PageBounds.LOCKED)
            .get(0);
    for (Row row : rows) {
      found.put(
          single ? keys.iterator().next() : Objects.requireNonNull(RowKeys.of(row, columns)), row);
    }
    unmatched.removeAll(found.keySet());
    if (!rows.isEmpty() && !matchExactly(unmatched)) {
      read(unmatched, whole, PageBounds.LOCKED).forEach((key, same) -> found.put(key, same.get(0)));
    }
    return found;
  }

  private Map<Object, List<Row>> read(
      Collection<Object> keys, Projection projection, PageBounds bounds) {
    Map<Object, Integer> numbers = new LinkedHashMap<>();
    keys.forEach(key -> numbers.putIfAbsent(key, numbers.size()));
    Map<Object, List<Row>> found = new HashMap<>();
    if (numbers.isEmpty()) {
      return found;
    }
    ParentGroups groups =
        new GroupsByKey(columns, numbers, numbers.size() > 1 && !matchExactly(numbers.keySet()));
    List<@Nullable List<Row>> lists =
        new BatchReader(environment, listing, groups)
            .rows(unused -> projection, bounds, false)
            .await();
    numbers.forEach(
        (key, number) -> {
          List<Row> rows = lists.get(number);
          if (rows != null) {
            found.put(key, rows);
          }
        });
    return found;
  }

  private boolean matchExactly(Collection<Object> keys) {
    StatementScope statement = new StatementScope(environment);
    return KeyList.matchExactly(
        statement.dialect(), TableAlias.of(statement, table(), "").comparable(columns), keys);
  }

  private TableType<?> table() {
    return (TableType<?>) listing.entity();
  }

  /** One group for each key. */
  private record GroupsByKey(
      List<? extends TableColumn<?, ?>> columns, Map<Object, Integer> numbers, boolean numbered)
      implements ParentGroups {
    @Override
    public int groups() {
      return numbers.size();
    }

    @Override
    public List<JoinedTables> queries(StatementScope statement, ListQuery<?> listing) {
      JoinedTables all =
          JoinedTables.of(
              statement.branch(), (TableType<?>) listing.entity(), listing.trashed(), List.of());
      KeyList keys =
          numbered ? KeyList.numbered(numbers.keySet()) : KeyList.plain(numbers.keySet());
      return List.of(
          new JoinedTables(
              all.from(), all.row(), keys.restrict(all.from(), all.row().comparable(columns))));
    }

    @Override
    public int group(TableType<?> table, Object parentKey) {
      return numbered ? ((Long) parentKey).intValue() : numbers.getOrDefault(parentKey, -1);
    }
  }
}
