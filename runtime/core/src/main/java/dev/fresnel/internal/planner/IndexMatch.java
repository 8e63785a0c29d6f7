package dev.fresnel.internal.planner;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.IndexDefinition;
import dev.fresnel.internal.catalogue.IndexDefinition.Part;
import dev.fresnel.internal.catalogue.IndexDefinition.Trait;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlPatterns;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How well an index serves a query.
 *
 * @param fixed the index's first columns, to which the conditions leave one value each
 * @param terms how many terms of the order the columns after those give. The first term counts
 *     wherever it has its NULLs
 * @param backwards whether the index is read from its end
 * @param nullsFirst whether that scan gives the NULLs of the first term first
 */
record IndexMatch(
    String alias,
    TableDefinition table,
    List<Part> fixed,
    int terms,
    boolean backwards,
    boolean nullsFirst) {
  private static final Set<Trait> UNUSABLE =
      Set.of(Trait.INVALID, Trait.UNORDERED, Trait.PREFIX, Trait.OTHER_ORDER);
  private static final Pattern NULL_TEST =
      Pattern.compile("(?i)\\(?\\s*[\"`]?([^\"`()]+?)[\"`]?\\s+IS\\s+NULL\\s*\\)?;?");

  /**
   * Finds the index of one of a query's tables that serves it best.
   *
   * @param keys values that the fixed columns must equal
   */
  static @Nullable IndexMatch best(
      QueryFacts facts,
      String alias,
      List<OrderTerm> order,
      List<? extends Sql> keys,
      Optimizer optimizer) {
    TableDefinition table = facts.table(alias);
    if (table == null) {
      return null;
    }
    IndexMatch best = null;
    for (IndexDefinition index : table.indexes()) {
      if (isUsable(index, table, column -> facts.isNull(new ColumnName(alias, column.quoted())))) {
        IndexMatch match = of(facts, alias, table, parts(index, table, optimizer), order);
        if ((best == null || match.rank() > best.rank()) && match.seeks(keys, facts)) {
          best = match;
        }
      }
    }
    return best;
  }

  /** Whether a column is the first of an index that holds all rows. */
  static boolean leads(TableDefinition table, ColumnName column) {
    return leads(table, column, index -> true);
  }

  static boolean leads(TableDefinition table, ColumnName column, Predicate<IndexDefinition> test) {
    for (IndexDefinition index : table.indexes()) {
      if (column(column.alias(), table, index.parts().get(0)).equals(column)
          && isUsable(index, table, unused -> false)
          && test.test(index)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A partial index counts only if it has the rows in which a column is NULL, as for soft deletes.
   */
  static boolean isUsable(
      IndexDefinition index, TableDefinition table, Predicate<ColumnDefinition> isNull) {
    if (!index.traits().isEmpty() && !Collections.disjoint(index.traits(), UNUSABLE)) {
      return false;
    }
    if (!index.is(Trait.PARTIAL)) {
      return true;
    }
    Matcher test = NULL_TEST.matcher(index.predicate());
    ColumnDefinition column = test.matches() ? table.find(test.group(1)) : null;
    return column != null && isNull.test(column);
  }

  /** The columns of an index, with those that the database adds by itself. */
  static List<Part> parts(IndexDefinition index, TableDefinition table, Optimizer optimizer) {
    if (index.is(Trait.PRIMARY) || !optimizer.indexesEndWithKey(table)) {
      return index.parts();
    }
    List<Part> parts = new ArrayList<>(index.parts());
    for (String column : table.primaryKey()) {
      if (!index.columns().contains(column)) {
        parts.add(new Part(column, false, true));
      }
    }
    return parts;
  }

  private static IndexMatch of(
      QueryFacts facts,
      String alias,
      TableDefinition table,
      List<Part> parts,
      List<OrderTerm> order) {
    int fixed = 0;
    while (fixed < parts.size() && facts.isFixed(column(alias, table, parts.get(fixed)))) {
      fixed++;
    }
    int terms = 0;
    boolean backwards = false;
    boolean nullsFirst = false;
    for (; terms < order.size() && fixed + terms < parts.size(); terms++) {
      Part part = parts.get(fixed + terms);
      OrderTerm term = order.get(terms);
      if (!term.value().sql().equals(column(alias, table, part))) {
        break;
      }
      boolean opposite = term.descending() != part.descending();
      boolean scanHasNullsFirst = part.nullsFirst() != opposite;
      if (terms == 0) {
        backwards = opposite;
        nullsFirst = scanHasNullsFirst;
      } else if (opposite != backwards
          || (term.value().nullable() && term.nullsFirst() != scanHasNullsFirst)) {
        break;
      }
    }
    return new IndexMatch(alias, table, parts.subList(0, fixed), terms, backwards, nullsFirst);
  }

  /** Any order is better than none. After that, each fixed column counts more than the order. */
  private int rank() {
    return (terms > 0 ? 10_000 : 0) + 100 * fixed.size() + terms;
  }

  private boolean seeks(List<? extends Sql> keys, QueryFacts facts) {
    for (Sql key : keys) {
      boolean sought = false;
      for (Part part : fixed) {
        sought = sought || facts.equalTo(column(part)).contains(key);
      }
      if (!sought) {
        return false;
      }
    }
    return true;
  }

  Sql column(Part part) {
    return column(alias, table, part);
  }

  private static Sql column(String alias, TableDefinition table, Part part) {
    ColumnDefinition column = table.find(part.column());
    return column == null ? Sql.NULL : new ColumnName(alias, column.quoted());
  }

  /**
   * Writes a query's order in the form in which the database sees that this index gives it. The
   * first term's NULLs must be absent, alone, or where the index has them.
   */
  SelectQuery steer(SelectQuery query, Optimizer optimizer) {
    List<OrderTerm> order = new ArrayList<>(query.orderBy());
    if (terms > 0) {
      order.set(0, scanned(order.get(0).value(), order.get(0).descending(), nullsFirst, optimizer));
    }
    // An incremental sort is slower than a plain one, and only needed to exclude another index.
    boolean sortsPlainly = terms == 0 && !order.isEmpty() && !hasRival(query);
    if (fixed.isEmpty() || !optimizer.ordersByFixedColumns() || sortsPlainly) {
      return query.orderBy(order);
    }
    for (int i = 0; i < fixed.size(); i++) {
      Part part = fixed.get(i);
      SqlExpression value = new SqlExpression(column(part), SqlType.of(StorageType.INT), false);
      order.add(
          i,
          scanned(
              value, part.descending() != backwards, part.nullsFirst() != backwards, optimizer));
    }
    return (optimizer.hasLateralJoins() ? excludeOtherIndexes(query) : query).orderBy(order);
  }

  private static OrderTerm scanned(
      SqlExpression value, boolean descending, boolean nullsFirst, Optimizer optimizer) {
    boolean usual = nullsFirst == (descending == optimizer.sortsNullsHigh());
    return new OrderTerm(usual ? value.notNull() : value.orNull(), descending, nullsFirst);
  }

  /**
   * PostgreSQL assumes that a parent's rows are spread evenly, and may search for them along an
   * index that has only the order. For a parent with few rows it then reads the whole table. If it
   * cannot see that the first column is fixed, only this index gives the order. A range also looks
   * selective enough for it never to scan the table.
   */
  private SelectQuery excludeOtherIndexes(SelectQuery query) {
    Sql first = column(fixed.get(0));

    for (Sql condition : query.where()) {
      Sql value = QueryFacts.otherSide(condition, first);
      if (value instanceof ColumnName || (value instanceof BoundValue && hasRival(query))) {
        boolean givesOrder = terms > 0 || query.orderBy().isEmpty();
        return query
            .without(condition)
            .and(
                Sql.format(
                    givesOrder ? "{} IN ({}, {})" : SqlPatterns.BETWEEN, first, value, value));
      }
    }
    return query;
  }

  /** Whether another index gives the start of the order, for all rows of the table. */
  private boolean hasRival(SelectQuery query) {
    return !query.orderBy().isEmpty()
        && query.orderBy().get(0).value().sql() instanceof ColumnName sorted
        && leads(table, sorted);
  }
}
