package dev.fresnel.internal.select;

import dev.fresnel.internal.model.Hop;
import dev.fresnel.internal.model.JoinPath;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.model.Where;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.ExistsTest;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.InList;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Builds the joins that lead along a relation's route, from parents to their related rows. */
public record RelationJoiner(JoinPath route) {

  /**
   * The related rows, in one of the target's tables, of the parents whose {@link JoinPath#start} is
   * among the keys.
   */
  public Joined ofKeys(
      Statement statement,
      TableType<?> origin,
      Collection<Object> keys,
      TableType<?> target,
      TrashedFilter trashed) {
    if (!route.converges()) {
      Joined joined = join(statement, origin, route.hops(), target, trashed);
      joined.from().where(InList.of(joined.anchor(), keys));
      return joined;
    }
    Joined bridge = bridge(statement, origin, target);
    bridge.from().where(InList.of(bridge.anchor(), keys));
    DerivedTable distinct = new DerivedTable(statement.freshAlias());
    List<Expr> anchor = distinct.expose(bridge.anchor());
    List<Expr> ends = distinct.expose(bridge.row().joinColumns(route.last().near(), target));
    From from = new From(statement);
    from.derived(distinct.over(bridge.from().query().with(SelectQuery.Modifier.DISTINCT)));
    TableType<?> before = bridge.row().table();
    Alias row =
        from.join(
            target, trashed, joined -> equal(joined.joinColumns(route.last().far(), before), ends));
    restrict(route.last(), from, row, before);
    return new Joined(from, row, anchor, null);
  }

  /** The related rows, in one of the target's tables, of a row of the enclosing query. */
  Joined ofRow(Alias parent, TableType<?> target) {
    Statement statement = parent.statement();
    Joined joined =
        route.converges()
            ? bridge(statement, parent.table(), target)
            : join(statement, parent.table(), route.hops(), target, TrashedFilter.WITHOUT);
    joined.from().where(equal(joined.anchor(), parent.joinColumns(route.start(), target)));
    joined.from().where(parent.pointsAtType(route.start(), target));
    if (!route.converges()) {
      return joined;
    }
    TableType<?> before = joined.row().table();
    Joined rows = Joined.of(statement, target, TrashedFilter.WITHOUT, List.of());
    joined
        .from()
        .where(
            equal(
                joined.row().joinColumns(route.last().near(), target),
                rows.row().joinColumns(route.last().far(), before)));
    rows.from().where(new ExistsTest(joined.from().query()));
    restrict(route.last(), rows.from(), rows.row(), before);
    return rows;
  }

  /** Joins all tables of the route but the last. */
  private Joined bridge(Statement statement, TableType<?> origin, TableType<?> target) {
    List<Hop> leading = route.hops().subList(0, route.hops().size() - 1);
    Joined bridge =
        join(
            statement,
            origin,
            leading,
            leading.get(leading.size() - 1).table(),
            TrashedFilter.WITHOUT);
    bridge.from().where(bridge.row().pointsAtType(route.last().near(), target));
    return bridge;
  }

  private static Joined join(
      Statement statement,
      TableType<?> origin,
      List<Hop> hops,
      TableType<?> target,
      TrashedFilter trashed) {
    From from = new From(statement);
    Hop first = hops.get(0);
    Alias row =
        hops.size() == 1
            ? from.table(target, trashed)
            : from.table(first.table(), TrashedFilter.WITHOUT);
    restrict(first, from, row, origin);
    List<Expr> anchor = row.joinColumns(first.far(), origin);
    Alias link = null;
    for (int i = 1; i < hops.size(); i++) {
      Hop hop = hops.get(i);
      boolean isLast = i == hops.size() - 1;
      TableType<?> table = isLast ? target : hop.table();
      Alias near = row;
      row =
          from.join(
              table,
              isLast ? trashed : TrashedFilter.WITHOUT,
              far ->
                  equal(
                      far.joinColumns(hop.far(), near.table()),
                      near.joinColumns(hop.near(), table)));
      from.where(near.pointsAtType(hop.near(), table));
      restrict(hop, from, row, near.table());
      link = hop.near().raw() ? LinkConditions.readable(near) : null;
    }
    return new Joined(from, row, anchor, link);
  }

  /** Adds all that a hop's far row must meet, except for the join condition itself. */
  private static void restrict(Hop hop, From from, Alias row, TableType<?> origin) {
    restrictCandidates(hop, from, row, origin);
    if (!hop.pick().isEmpty()) {
      from.where(Subqueries.isFirst(row, hop.pick(), () -> candidates(hop, row, origin)));
    }
  }

  /** The rows among which a hop picks the first: those that have the same parent as a row. */
  private static Joined candidates(Hop hop, Alias row, TableType<?> origin) {
    Joined others = Joined.of(row.statement(), row.table(), TrashedFilter.WITHOUT, List.of());
    others
        .from()
        .where(
            equal(others.row().joinColumns(hop.far(), origin), row.joinColumns(hop.far(), origin)));
    restrictCandidates(hop, others.from(), others.row(), origin);
    return others;
  }

  private static void restrictCandidates(Hop hop, From from, Alias row, TableType<?> origin) {
    from.where(row.pointsAtType(hop.far(), origin));
    if (hop.far().raw()) {
      from.where(LinkConditions.of(row).ofOtherRecords());
    }
    if (!hop.scopes().isEmpty()) {
      from.where(row.condition(new Where.InScopes<>(hop.scopes())));
    }
  }

  private static Sql equal(List<Expr> left, List<Expr> right) {
    return Sql.and(
        IntStream.range(0, left.size())
            .mapToObj(i -> Sql.equal(left.get(i).sql(), right.get(i).sql()))
            .toList());
  }
}
