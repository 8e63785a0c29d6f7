package dev.fresnel.internal.write;

import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.RoleGuard;
import dev.fresnel.internal.model.RowCondition;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.read.RowLookup;
import dev.fresnel.internal.select.CollationMatcher;
import dev.fresnel.internal.select.FromClauseBuilder;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.select.TableAlias;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.ExistsTest;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.value.StorageType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks that each foreign key that a mutation sets points at a row that the viewer can see. */
record ForeignKeyChecker(FieldCall call, RowStore store) {
  private static final Set<String> PLAIN_TEXT = Set.of("text", "varchar", "bpchar", "citext");
  private static final Set<StorageType> INTEGERS = Set.of(StorageType.INT, StorageType.LONG);

  /** The rows whose values of one foreign key must be found. */
  record Lookup(ForeignKey key, List<PendingRow> rows) {}

  /** Makes each check with a statement of its own, and throws for the first key that is missing. */
  void verify(List<Lookup> lookups) {
    lookups.forEach(lookup -> requireVisible(lookup.rows(), lookup.key()));
  }

  /**
   * Whether {@link #condition} can make a check, with no risk that the database refuses a value.
   */
  boolean fitsInCondition(Lookup lookup) {
    ForeignKey key = lookup.key();
    if (key.type() != null || key.targets().size() != 1) {
      return false;
    }
    TableType<?> target = key.targets().get(0);
    TableAlias row = store.bare(target);
    List<? extends TableColumn<?, ?>> referenced = key.referenced().columns(target);
    for (int i = 0; i < referenced.size(); i++) {
      StorageType kind = referenced.get(i).type().kind();
      StorageType own = key.columns().get(i).type().kind();
      boolean comparable =
          kind == StorageType.TEXT
              ? own == kind && PLAIN_TEXT.contains(row.find(referenced.get(i).column()).typeName())
              : (own == kind && kind == StorageType.UUID)
                  || (INTEGERS.contains(kind) && INTEGERS.contains(own));
      if (!comparable) {
        return false;
      }
    }
    return RoleGuard.firstDenying(target.guards(), call.viewerRoles()) == null;
  }

  /** A condition that holds only if {@link #verify} would pass, for use in a write. */
  Sql condition(Lookup lookup, StatementScope statement) {
    TableType<?> target = lookup.key().targets().get(0);
    Set<Object> wanted = new LinkedHashSet<>();
    lookup.rows().forEach(row -> wanted.add(Objects.requireNonNull(value(row, lookup.key()))));
    FromClauseBuilder from = new FromClauseBuilder(statement);
    TableAlias row = from.table(target, TrashedFilter.WITHOUT);
    List<? extends TableColumn<?, ?>> referenced = lookup.key().referenced().columns(target);
    from.where(row.condition(new RowCondition.KeyIn<>(referenced, wanted)));
    if (wanted.size() == 1) {
      return new ExistsTest(from.query());
    }
    Sql key = Sql.row(SqlExpression.sql(row.comparable(referenced)));
    return Sql.equal(
        from.select(Sql.format("COUNT(DISTINCT {})", key)), BoundValue.of(wanted.size()));
  }

  /** Checks the keys that a new parent, a link's end or a column default has completed. */
  void checkWritten(List<PendingRow> rows) {
    Map<ForeignKey, List<PendingRow>> byKey = new LinkedHashMap<>();
    for (PendingRow row : rows) {
      for (ForeignKey key : row.uncheckedKeys) {
        if (value(row, key) != null) {
          byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
        }
      }
    }
    byKey.forEach((key, same) -> requireVisible(same, key));
  }

  /** A key with several targets is valid if any of them has the row. */
  private void requireVisible(List<PendingRow> rows, ForeignKey key) {
    List<PendingRow> missing = new ArrayList<>(rows);
    Map<String, TableType<?>> types = namedTypes(rows, key);
    if (key.anyType()) {
      missing.removeIf(
          row -> key.targets().stream().noneMatch(each -> pointsAt(row, key, each, types)));
    }
    for (TableType<?> target : key.targets()) {
      Predicate<PendingRow> points = row -> pointsAt(row, key, target, types);
      List<Object> wanted =
          missing.stream()
              .filter(points)
              .map(row -> Objects.requireNonNull(value(row, key)))
              .toList();
      Set<Object> found =
          RoleGuard.firstDenying(target.guards(), call.viewerRoles()) != null
              ? Set.of()
              : new RowLookup(call, ListQuery.of(target), key.referenced().columns(target))
                  .one(wanted, new Projection(target))
                  .keySet();
      missing.removeIf(row -> points.test(row) && found.contains(value(row, key)));
    }
    if (!missing.isEmpty()) {
      throw PendingRow.notFound(key.targetName(), missing.get(0).placeOf(key.columns().get(0)));
    }
  }

  /** Where unknown types pass, "post" must count as "Post" if the column's collation says so. */
  private Map<String, TableType<?>> namedTypes(List<PendingRow> rows, ForeignKey key) {
    TableColumn<?, ?> column = key.type();
    if (column == null || !key.anyType() || rows.isEmpty()) {
      return Map.of();
    }
    List<String> names =
        rows.stream()
            .map(row -> value(row, column))
            .filter(String.class::isInstance)
            .map(String.class::cast)
            .toList();
    return new CollationMatcher(call, rows.get(0).table, column).namedTypes(names, key.targets());
  }

  private static boolean pointsAt(
      PendingRow row, ForeignKey key, TableType<?> target, Map<String, TableType<?>> types) {
    TableColumn<?, ?> column = key.type();
    return column == null
        || (value(row, column) instanceof String type
            && (type.equals(target.storedAs()) || types.get(type) == target));
  }

  /** The value of a foreign key, or null if it points at no row. */
  static @Nullable Object value(PendingRow row, ForeignKey key) {
    List<@Nullable Object> parts = new ArrayList<>(key.columns().size());
    for (TableColumn<?, ?> column : key.columns()) {
      Object part = value(row, column);
      if (column.meansNone(part)) {
        return null;
      }
      parts.add(part);
    }
    return RowKeys.of(parts);
  }

  private static @Nullable Object value(PendingRow row, TableColumn<?, ?> column) {
    return row.after != null ? row.after.stored(column) : row.value(column);
  }
}
