package dev.fresnel.internal.write;

import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.dialect.WriteSupport;
import dev.fresnel.internal.jdbc.DatabaseSession;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.select.TableAlias;
import dev.fresnel.internal.sql.InsertStatement;
import dev.fresnel.internal.sql.Sql;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The checks that a mutation's first insert can make itself, which saves their round trips. The
 * insert stores nothing unless they all hold. Only then do they run separately, to find the error.
 */
final class InsertPrecondition {
  private final ForeignKeyChecker checker;
  private final Set<TableDefinition> plainTables;
  private List<ForeignKeyChecker.Lookup> lookups;

  /** Takes the foreign keys to check, and the tables whose inserts will rely on being plain. */
  InsertPrecondition(
      ForeignKeyChecker checker,
      List<ForeignKeyChecker.Lookup> lookups,
      Set<TableDefinition> plainTables) {
    this.checker = checker;
    this.lookups = lookups;
    this.plainTables = plainTables;
  }

  /** Returns null if a mutation does not begin with one insert that can make these checks. */
  static @Nullable InsertPrecondition of(
      List<PendingRow> pendingRows,
      ForeignKeyChecker checker,
      List<ForeignKeyChecker.Lookup> lookups) {
    PendingRow first = pendingRows.get(0);
    DatabaseSession session = checker.call().session();
    RowStore store = checker.store();
    if (pendingRows.size() > 1
        || first.action != WriteOperation.CREATE
        || !first.place.reading().isFinished()
        || !store.isPlain(session.table(first.table.storedIn()))
        || !lookups.stream().allMatch(checker::fitsInCondition)) {
      return null;
    }
    for (PendingRow.Step step : first.steps) {
      if (step.action().setsColumns()
          && NestedOperation.holder(step.relation()) == NestedOperation.Holder.PARENT) {
        return null;
      }
    }
    Set<TableDefinition> tables = new LinkedHashSet<>();
    PendingRow.forEachInTree(
        pendingRows,
        pending -> {
          if (pending.action == WriteOperation.CREATE) {
            tables.add(session.table(pending.table.storedIn()));
          }
        });
    tables.removeIf(table -> !store.isPlain(table));
    return new InsertPrecondition(checker, lookups, tables);
  }

  /** Runs the insert. If a check fails, it throws that check's error or returns no row. */
  List<Row> insert(TableAlias table, InsertStatement insert) {
    WriteSupport writes = table.statement().dialect().writes();
    List<Sql> conditions = new ArrayList<>();
    lookups.forEach(lookup -> conditions.add(checker.condition(lookup, table.statement())));
    conditions.add(writes.arePlain(plainTables));
    List<ForeignKeyChecker.Lookup> sent = lookups;
    lookups = List.of();
    List<Row> rows =
        checker.store().runReturningRows(table, writes.onlyIf(insert, Sql.and(conditions)), false);
    if (rows.isEmpty()) {
      checker.verify(sent);
      plainTables.forEach(checker.store().catalogue()::forget);
    } else {
      checker.store().confirmPlain(plainTables);
    }
    return rows;
  }

  /** Makes the checks separately, unless the insert has been sent. */
  void verifyIfUnsent() {
    List<ForeignKeyChecker.Lookup> unsent = lookups;
    lookups = List.of();
    checker.verify(unsent);
  }
}
