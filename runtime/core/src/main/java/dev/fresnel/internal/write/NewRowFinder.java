package dev.fresnel.internal.write;

import dev.fresnel.internal.dialect.WriteSupport;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.jdbc.DatabaseSession;
import dev.fresnel.internal.model.RowCondition;
import dev.fresnel.internal.select.KeyReader;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.select.TableAlias;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.InsertStatement;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.value.StorageType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the key of a new row that the database does not report. It reads the keys of some candidate
 * rows before and after the insert. If not exactly one is new, it undoes the insert and tries other
 * candidates.
 */
final class NewRowFinder {
  /** The values that a column neither rounds nor converts. */
  private static final Set<StorageType> EXACT =
      Set.of(
          StorageType.INT,
          StorageType.LONG,
          StorageType.TEXT,
          StorageType.ENUM,
          StorageType.UUID,
          StorageType.DATE);

  private final DatabaseSession session;
  private final RowStore store;
  private final PendingRow pending;
  private final TableAlias row;
  private final List<SqlExpression> key;

  NewRowFinder(FieldCall call, RowStore store, PendingRow pending) {
    StatementScope statement = new StatementScope(call);
    this.session = call.session();
    this.store = store;
    this.pending = pending;
    this.row = TableAlias.of(statement, pending.table, statement.freshAlias());
    this.key = pending.table.key().stream().map(row::column).toList();
  }

  /** Returns null, and leaves nothing inserted, if no search finds the row. */
  @Nullable Object insertAndFindKey(InsertStatement insert) {
    for (Sql candidates : searches()) {
      Set<Object> added = new HashSet<>();
      boolean found =
          store.undoUnless(
              () -> {
                Set<Object> before = keys(candidates);
                store.run(insert);
                added.addAll(keys(candidates));
                added.removeAll(before);
                return added.size() == 1;
              });
      if (found) {
        return added.iterator().next();
      }
    }
    return null;
  }

  /** The conditions for candidates, the cheapest first. */
  private Set<Sql> searches() {
    WriteSupport writes = session.dialect().writes();
    Sql own = row.stored().isView() ? null : writes.writtenByThisTransaction(row.name());
    Sql ownIfKnown = Objects.requireNonNullElse(own, Sql.TRUE);
    Set<Sql> searches = new LinkedHashSet<>();
    if (pending.key() == null && key.size() == 1 && key.get(0).kind().integral()) {
      searches.add(Sql.and(List.of(aboveHighestKey(), own != null ? own : sameValues(true))));
    }
    searches.add(Sql.and(List.of(sameValues(true), ownIfKnown)));
    searches.add(Sql.and(List.of(sameValues(false), ownIfKnown)));
    // Without the values, another transaction's row could be taken for one that a trigger has
    // dropped. The triggers of MySQL, the one database whose inserts return nothing, drop none.
    if (own != null || (!writes.returnsRows() && !row.stored().isView())) {
      searches.add(ownIfKnown);
    }
    return searches;
  }

  private Sql aboveHighestKey() {
    SqlExpression column = key.get(0);
    List<Sql> conditions = new ArrayList<>();
    session.query(
        rows().select(Sql.format("MAX({})", column.sql())),
        result -> {
          Object highest = session.dialect().values().read(result, 1, column.type());
          if (highest != null) {
            conditions.add(
                Sql.format(
                    "{} > {}", column.sql(), session.dialect().operand(column.type(), highest)));
          }
        });
    return Sql.and(conditions);
  }

  private Sql sameValues(boolean includingKey) {
    List<Sql> conditions = new ArrayList<>();
    pending.values.forEach(
        (column, value) -> {
          if (value != null
              && EXACT.contains(column.type().kind())
              && (includingKey || !pending.table.key().contains(column))) {
            conditions.add(
                row.condition(new RowCondition.KeyIn<>(List.of(column), List.of(value))));
          }
        });
    return Sql.and(conditions);
  }

  private Set<Object> keys(Sql candidates) {
    Set<Object> keys = new HashSet<>();
    session.query(
        rows().and(candidates).select(SqlExpression.sql(key)),
        result ->
            Optional.ofNullable(KeyReader.read(result, session.dialect(), key))
                .ifPresent(keys::add));
    return keys;
  }

  private SelectQuery rows() {
    return SelectQuery.from(FromItem.table(row.stored().quoted(), row.name()));
  }
}
