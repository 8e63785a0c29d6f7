package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.DerivedTable;
import dev.fresnel.runtime.internal.sql.ExistsTest;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.SelectQuery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The joins that lead from a row to its related rows. Every kind of relation is such a list.
 *
 * @param converges whether several paths can lead to one row, which must then count once
 */
public record Route(List<Hop> hops, boolean converges) {

  /** Makes a route once its target can be named. */
  public interface To extends Function<Supplier<? extends Entity<?>>, Route> {}

  public static To belongsTo(String... components) {
    return direct(Side.components(components), Side.KEY);
  }

  /** Has-one and has-many. */
  public static To has(String... components) {
    return direct(Side.KEY, Side.components(components));
  }

  public static To morphTo(String prefix) {
    return direct(Side.morph(prefix), Side.KEY);
  }

  /** Morph-one and morph-many. */
  public static To morphed(String prefix) {
    return direct(Side.KEY, Side.morph(prefix));
  }

  public static To linked(Supplier<Table<?>> link, Side from, Side to) {
    return target -> {
      Table<?> table = link.get();
      return new Route(
          List.of(new Hop(Side.KEY, () -> table, from), new Hop(to, target, Side.KEY)), false);
    };
  }

  private static To direct(Side near, Side far) {
    return target -> new Route(List.of(new Hop(near, target, far)), false);
  }

  static Route through(List<TableRelation<?, ?>> steps) {
    List<Hop> hops = new ArrayList<>();
    boolean spread = false;
    boolean converges = false;
    for (TableRelation<?, ?> relation : steps) {
      for (Hop hop : relation.route().hops()) {
        converges |= spread && hop.far().isKey();
        spread |= !hop.far().isKey();
        hops.add(
            relation.picks()
                ? new Hop(hop.near(), hop.target(), hop.far(), hop.scopes(), relation.order())
                : hop);
      }
    }
    return new Route(hops, converges);
  }

  Route scoped(List<Table.Rule> scopes) {
    List<Hop> all = new ArrayList<>(hops.subList(0, hops.size() - 1));
    Hop last = last();
    all.add(
        new Hop(
            last.near(),
            last.target(),
            last.far(),
            Stream.concat(last.scopes().stream(), scopes.stream()).toList(),
            last.pick()));
    return new Route(all, converges);
  }

  /** The parent's side of the first join. */
  public Side start() {
    return hops.get(0).near();
  }

  public Hop last() {
    return hops.get(hops.size() - 1);
  }

  /** Whether a parent can have only one related row in each table. */
  public boolean unique() {
    return hops.stream().allMatch(hop -> hop.far().isKey());
  }

  /**
   * The related rows, in one of the target's tables, of the parents whose {@link #start} is among
   * the keys.
   */
  public Joined from(
      Statement statement,
      Table<?> origin,
      Collection<Object> keys,
      Table<?> target,
      Trashed trashed) {
    if (!converges) {
      Joined joined = join(statement, origin, hops, target, trashed);
      joined.from().where(Keys.among(statement.dialect(), joined.anchor(), keys));
      return joined;
    }
    Joined bridge = bridge(statement, origin, target);
    bridge.from().where(Keys.among(statement.dialect(), bridge.anchor(), keys));
    DerivedTable distinct = new DerivedTable(statement.freshAlias());
    List<Expr> anchor = distinct.expose(bridge.anchor());
    List<Expr> ends = distinct.expose(last().near().values(bridge.row(), target));
    From from = new From(statement);
    from.derived(distinct.over(bridge.from().query().with(SelectQuery.Modifier.DISTINCT)));
    Table<?> before = bridge.row().table();
    Alias row =
        from.join(target, trashed, joined -> Hop.equal(last().far().values(joined, before), ends));
    last().restrict(from, row, before);
    return new Joined(from, row, anchor, null);
  }

  /** The related rows, in one of the target's tables, of a row of the enclosing query. */
  Joined from(Alias parent, Table<?> target) {
    Statement statement = parent.statement();
    Joined joined =
        converges
            ? bridge(statement, parent.table(), target)
            : join(statement, parent.table(), hops, target, Trashed.WITHOUT);
    joined.from().where(Hop.equal(joined.anchor(), start().values(parent, target)));
    joined.from().where(start().names(parent, target));
    if (!converges) {
      return joined;
    }
    Table<?> before = joined.row().table();
    Joined rows = Joined.of(statement, target, Trashed.WITHOUT, List.of());
    joined
        .from()
        .where(
            Hop.equal(
                last().near().values(joined.row(), target),
                last().far().values(rows.row(), before)));
    rows.from().where(new ExistsTest(joined.from().query()));
    last().restrict(rows.from(), rows.row(), before);
    return rows;
  }

  /** All joins but the last. */
  private Joined bridge(Statement statement, Table<?> origin, Table<?> target) {
    List<Hop> leading = hops.subList(0, hops.size() - 1);
    Joined bridge =
        join(statement, origin, leading, leading.get(leading.size() - 1).table(), Trashed.WITHOUT);
    bridge.from().where(last().near().names(bridge.row(), target));
    return bridge;
  }

  private static Joined join(
      Statement statement, Table<?> origin, List<Hop> hops, Table<?> target, Trashed trashed) {
    From from = new From(statement);
    Hop first = hops.get(0);
    Alias row =
        hops.size() == 1 ? from.table(target, trashed) : from.table(first.table(), Trashed.WITHOUT);
    first.restrict(from, row, origin);
    List<Expr> anchor = first.far().values(row, origin);
    Alias link = null;
    for (int i = 1; i < hops.size(); i++) {
      Hop hop = hops.get(i);
      boolean isLast = i == hops.size() - 1;
      Table<?> table = isLast ? target : hop.table();
      Alias near = row;
      row =
          from.join(
              table,
              isLast ? trashed : Trashed.WITHOUT,
              far ->
                  Hop.equal(hop.far().values(far, near.table()), hop.near().values(near, table)));
      from.where(hop.near().names(near, table));
      hop.restrict(from, row, near.table());
      link = hop.near().raw() ? LinkRecords.readable(near) : null;
    }
    return new Joined(from, row, anchor, link);
  }
}
