package dev.fresnel.internal.read;

import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.select.Alias;
import dev.fresnel.internal.select.Joined;
import dev.fresnel.internal.select.Statement;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the {@link Source} of a read: one branch for each table or parent, and their union. */
final class Sources {
  private final Statement statement;
  private final Listing<?> listing;
  private final List<TableType<?>> tables;
  private final Window window;
  private final boolean ordered;
  private final Kinds kinds;

  Sources(Statement statement, Listing<?> listing, Window window, boolean ordered) {
    this.statement = statement;
    this.listing = listing;
    this.tables = listing.entity().tables(statement.environment());
    this.window = window;
    this.ordered = ordered;
    this.kinds = new Kinds(statement, tables);
  }

  /**
   * Builds the query for rows. Each table has its own places in the select list, so the tables need
   * no common columns.
   */
  Source rows(List<Joined> starts, Function<TableType<?>, Needs> needs) {
    List<Source.Layout> layouts = new ArrayList<>(tables.size());
    int width = 0;
    Alias via = starts.get(0).link();
    for (TableType<?> table : tables) {
      Needs wanted = needs.apply(table);
      TableType<?> link =
          via != null && wanted.needsLink() && !via.table().columns().isEmpty()
              ? via.table()
              : null;
      layouts.add(new Source.Layout(table, width, wanted.columns(), link));
      width += wanted.columns().size() + (link == null ? 0 : link.columns().size());
    }
    return combine(starts, layouts, joined -> columns(joined, layouts));
  }

  /**
   * Builds the query for the values that an aggregate reads, which have the same place for every
   * table.
   */
  Source summed(List<Joined> starts, SqlAggregate summary) {
    return combine(
        starts,
        List.of(),
        joined -> joined.row().comparable(summary.columns(joined.row().table())));
  }

  private List<Expr> columns(Joined joined, List<Source.Layout> layouts) {
    List<Expr> values = new ArrayList<>();
    for (Source.Layout layout : layouts) {
      for (TableColumn<?, ?> column : layout.columns()) {
        values.add(kinds.column(joined.row(), layout.table(), column));
      }
      TableType<?> link = layout.link();
      if (link != null) {
        Alias via = Objects.requireNonNull(joined.link());
        link.columns().forEach(column -> values.add(via.column(column)));
      }
    }
    return values;
  }

  private Source combine(
      List<Joined> starts, List<Source.Layout> layouts, Function<Joined, List<Expr>> values) {
    List<List<OrderTerm>> orders = new ArrayList<>(starts.size());
    for (Joined joined : starts) {
      joined.restrictTo(listing);
      orders.add(ordered ? kinds.order(listing.order(), joined.row()) : List.of());
    }
    kinds.reconcile(orders);
    List<Source> branches = new ArrayList<>(starts.size());
    Keyset start = null;
    for (Joined joined : starts) {
      List<OrderTerm> order = orders.get(branches.size());
      start = seek(joined, order);
      branches.add(
          new Source(
              joined.from().query(),
              joined.anchor(),
              listing.entity() instanceof TableType ? null : kinds.member(joined.row()),
              window.backwards() ? OrderTerm.reversed(order) : order,
              values.apply(joined),
              layouts));
    }
    Source first = branches.get(0);
    if (branches.size() > 1 || first.member() != null || first.hasConstantAnchor()) {
      return kinds.allowOneScan(starts, branches)
          ? kinds.oneScan(starts.get(0), first)
          : new UnionAllQuery(statement, window).of(branches);
    }
    List<Sql> stretches = start != null && seeksByColumn(first) ? start.stretches() : List.of();
    return stretches.isEmpty()
        ? first
        : new UnionAllQuery(statement, window).of(stretches.stream().map(first::and).toList());
  }

  /** Adds the conditions for the page's cursors, and returns the one at which the page starts. */
  private @Nullable Keyset seek(Joined joined, List<OrderTerm> order) {
    Keyset after = keepBehind(joined, order, window.after());
    Keyset before =
        window.before() == null
            ? null
            : keepBehind(joined, OrderTerm.reversed(order), window.before());
    return window.backwards() ? before : after;
  }

  /**
   * Whether this is a page of a single list that is sorted by a column, so that an index could find
   * its start.
   */
  private boolean seeksByColumn(Source source) {
    return window.limited()
        && source.anchor().isEmpty()
        && !listing.order().isEmpty()
        && listing.order().get(0).value() instanceof TableColumn;
  }

  private @Nullable Keyset keepBehind(
      Joined joined, List<OrderTerm> order, @Nullable List<@Nullable String> position) {
    if (position == null) {
      return null;
    }
    Keyset keyset = new Keyset(statement.dialect(), order, position);
    joined.from().where(keyset.condition());
    return keyset;
  }
}
