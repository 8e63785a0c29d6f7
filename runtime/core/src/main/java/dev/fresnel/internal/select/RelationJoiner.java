package dev.fresnel.internal.select;

import dev.fresnel.internal.dialect.KeyComparison;
import dev.fresnel.internal.dialect.RecursionSupport;
import dev.fresnel.internal.model.JoinPath;
import dev.fresnel.internal.model.JoinStep;
import dev.fresnel.internal.model.Recursion;
import dev.fresnel.internal.model.RowCondition;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Builds the joins that lead along a relation's route, from parents to their related rows. */
public record RelationJoiner(JoinPath route) {

  /** Keeps the rows of some parents, and returns the values that say which parent a row has. */
  private interface ParentFilter {
    List<SqlExpression> restrict(FromClauseBuilder from, List<SqlExpression> columns);

    default JoinedTables restrict(JoinedTables joined) {
      return new JoinedTables(
          joined.from(), joined.row(), restrict(joined.from(), joined.parentKey()));
    }
  }

  /**
   * The related rows, in one of the target's tables, of the parents whose {@link JoinPath#start} is
   * among the keys.
   */
  public JoinedTables ofKeys(
      StatementScope statement,
      TableType<?> origin,
      KeyList keys,
      TableType<?> target,
      TrashedFilter trashed) {
    if (!route.converges()) {
      return join(statement, origin, route.hops(), target, trashed, keys::restrict);
    }
    JoinedTables bridge = bridge(statement, origin, target, keys::restrict);

    DerivedTable distinct = new DerivedTable(statement.freshAlias());
    List<SqlExpression> parentKey = distinct.expose(bridge.parentKey());
    List<SqlExpression> ends =
        distinct.expose(bridge.row().joinColumns(route.last().near(), target));
    FromClauseBuilder from = new FromClauseBuilder(statement);
    from.derived(distinct.over(bridge.from().query().with(SelectQuery.Modifier.DISTINCT)));
    TableType<?> before = bridge.row().table();
    TableAlias row =
        from.join(
            target,
            trashed,
            joined -> matching(statement, joined.joinColumns(route.last().far(), before), ends));
    restrict(route.last(), from, row, before);
    return new JoinedTables(from, row, parentKey);
  }

  /** The columns in which {@link #ofKeys} looks for the keys. */
  public List<SqlExpression> lookedUpColumns(
      StatementScope statement, TableType<?> origin, TableType<?> target) {
    JoinStep first = route.hops().get(0);
    return TableAlias.of(statement, route.hops().size() == 1 ? target : first.table(), "")
        .joinColumns(first.far(), origin);
  }

  /** The columns of a parent that hold the keys for {@link #ofKeys}. */
  public List<SqlExpression> keyColumns(
      StatementScope statement, TableType<?> origin, TableType<?> target) {
    return TableAlias.of(statement, origin, "").joinColumns(route.start(), target);
  }

  /** The related rows, in one of the target's tables, of a row of the enclosing query. */
  JoinedTables ofRow(TableAlias parent, TableType<?> target) {
    StatementScope statement = parent.statement();
    List<SqlExpression> start = parent.joinColumns(route.start(), target);
    RecursionSupport.OuterValues outer =
        route.recursive()
            ? statement.dialect().recursion().pass(start, statement.freshAlias())
            : new RecursionSupport.OuterValues(start, UnaryOperator.identity());
    ParentFilter parents =
        (from, columns) -> {
          if (outer != null) {
            from.where(matching(statement, columns, outer.values()));
          }
          return columns;
        };
    JoinedTables joined =
        route.converges()
            ? bridge(statement, parent.table(), target, parents)
            : join(statement, parent.table(), route.hops(), target, TrashedFilter.WITHOUT, parents);
    if (outer == null) {
      // The recursion has started from all rows, and this parent's share is picked afterwards.
      joined.from().where(matching(statement, joined.parentKey(), start));
    } else {
      joined.from().wrapSubqueriesIn(outer.around());
    }
    joined.from().where(parent.canPointAt(route.start(), target));
    if (!route.converges()) {
      return joined;
    }
    TableType<?> before = joined.row().table();
    JoinedTables rows = JoinedTables.of(statement, target, TrashedFilter.WITHOUT, List.of());
    joined
        .from()
        .where(
            matching(
                statement,
                rows.row().joinColumns(route.last().far(), before),
                joined.row().joinColumns(route.last().near(), target)));
    rows.from().where(joined.from().exists());
    restrict(route.last(), rows.from(), rows.row(), before);
    return rows;
  }

  /** Joins all tables of the route but the last. */
  private JoinedTables bridge(
      StatementScope statement, TableType<?> origin, TableType<?> target, ParentFilter parents) {
    List<JoinStep> leading = route.hops().subList(0, route.hops().size() - 1);
    JoinedTables bridge =
        join(
            statement,
            origin,
            leading,
            leading.get(leading.size() - 1).table(),
            TrashedFilter.WITHOUT,
            parents);
    bridge.from().where(bridge.row().canPointAt(route.last().near(), target));
    return bridge;
  }

  /** The parents are chosen before the first recursion, so that it starts only from their rows. */
  private static JoinedTables join(
      StatementScope statement,
      TableType<?> origin,
      List<JoinStep> hops,
      TableType<?> target,
      TrashedFilter trashed,
      ParentFilter parents) {
    FromClauseBuilder from = new FromClauseBuilder(statement);
    JoinStep first = hops.get(0);
    boolean startsAtParent = first.recursion() != null;
    TableAlias row;
    if (startsAtParent) {
      row = statement.withoutRowRules(() -> from.table(origin, TrashedFilter.WITH));
    } else {
      row =
          hops.size() == 1
              ? from.table(target, trashed)
              : from.table(first.table(), TrashedFilter.WITHOUT);
      restrict(first, from, row, origin);
    }
    JoinedTables joined = new JoinedTables(from, row, row.joinColumns(first.far(), origin));
    boolean filtered = false;
    for (int i = startsAtParent ? 0 : 1; i < hops.size(); i++) {
      JoinStep hop = hops.get(i);
      boolean isLast = i == hops.size() - 1;
      TrashedFilter wanted = isLast ? trashed : TrashedFilter.WITHOUT;
      Recursion recursion = hop.recursion();
      if (recursion == null) {
        TableAlias far =
            follow(joined.from(), joined.row(), hop, isLast ? target : hop.table(), wanted);
        joined = new JoinedTables(joined.from(), far, joined.parentKey());
      } else {
        joined =
            new TreeWalk(statement, recursion)
                .rowsFrom(filtered ? joined : parents.restrict(joined), wanted);
        restrict(hop, joined.from(), joined.row(), hop.table());
        filtered = true;
      }
    }
    return filtered ? joined : parents.restrict(joined);
  }

  /** Joins the far table of a hop that is not recursive. */
  static TableAlias follow(
      FromClauseBuilder from,
      TableAlias near,
      JoinStep hop,
      TableType<?> table,
      TrashedFilter trashed) {
    TableAlias row =
        from.join(
            table,
            trashed,
            far ->
                matching(
                    from.statement(),
                    far.joinColumns(hop.far(), near.table()),
                    near.joinColumns(hop.near(), table)));
    if (hop.near().ofLinkTable()) {
      row = row.reachedThrough(LinkConditions.readable(near));
    }
    from.where(near.canPointAt(hop.near(), table));
    restrict(hop, from, row, near.table());
    return row;
  }

  /** Adds all that a hop's far row must meet, except for the join condition itself. */
  private static void restrict(
      JoinStep hop, FromClauseBuilder from, TableAlias row, TableType<?> origin) {
    restrictCandidates(hop, from, row, origin);
    if (!hop.firstRowOrder().isEmpty()) {
      from.where(
          RelationSubqueries.isFirst(row, hop.firstRowOrder(), () -> candidates(hop, row, origin)));
    }
  }

  /** The rows among which a hop picks the first: those that have the same parent as a row. */
  private static JoinedTables candidates(JoinStep hop, TableAlias row, TableType<?> origin) {
    JoinedTables others =
        JoinedTables.of(row.statement(), row.table(), TrashedFilter.WITHOUT, List.of());
    others
        .from()
        .where(
            matching(
                row.statement(),
                others.row().joinColumns(hop.far(), origin),
                row.joinColumns(hop.far(), origin)));
    restrictCandidates(hop, others.from(), others.row(), origin);
    return others;
  }

  private static void restrictCandidates(
      JoinStep hop, FromClauseBuilder from, TableAlias row, TableType<?> origin) {
    from.where(row.canPointAt(hop.far(), origin));
    if (hop.far().ofLinkTable()) {
      from.where(LinkConditions.of(row).ofOtherRecords());
    }
    if (!hop.scopes().isEmpty()) {
      from.where(row.condition(new RowCondition.InScopes<>(hop.scopes())));
    }
  }

  /** The columns that are looked up decide how the two sides are compared. */
  private static Sql matching(
      StatementScope statement, List<SqlExpression> lookedUp, List<SqlExpression> values) {
    KeyComparison comparison = statement.dialect().keys();
    return Sql.and(
        IntStream.range(0, lookedUp.size())
            .mapToObj(i -> comparison.equal(lookedUp.get(i), values.get(i)))
            .toList());
  }
}
