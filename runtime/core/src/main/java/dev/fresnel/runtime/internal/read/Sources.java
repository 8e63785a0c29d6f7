package dev.fresnel.runtime.internal.read;

import dev.fresnel.runtime.internal.model.Alias;
import dev.fresnel.runtime.internal.model.Derived;
import dev.fresnel.runtime.internal.model.Joined;
import dev.fresnel.runtime.internal.model.Listing;
import dev.fresnel.runtime.internal.model.Needs;
import dev.fresnel.runtime.internal.model.Statement;
import dev.fresnel.runtime.internal.model.Summary;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableColumn;
import dev.fresnel.runtime.internal.model.Term;
import dev.fresnel.runtime.internal.sql.Dialect;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.sql.SqlType;
import dev.fresnel.runtime.internal.value.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the {@link Source} of a read. The types of an interface or union become one UNION ALL, or
 * one scan of the table that they share.
 */
final class Sources {
  private static final SqlType INT = SqlType.of(Kind.INT);

  private final Statement statement;
  private final Dialect dialect;
  private final Listing<?> listing;
  private final List<Table<?>> tables;
  private final Window window;
  private final boolean ordered;
  private final boolean oneTable;

  Sources(Statement statement, Listing<?> listing, Window window, boolean ordered) {
    this.statement = statement;
    this.dialect = statement.dialect();
    this.listing = listing;
    this.tables = listing.entity().tables(statement.environment());
    this.window = window;
    this.ordered = ordered;
    this.oneTable =
        tables.size() == 1
            || tables.stream()
                .allMatch(
                    table ->
                        table.reach().discriminator() != null
                            && table.storedIn().equals(tables.get(0).storedIn()));
  }

  /** Each table's columns get places of their own, so they need not have anything in common. */
  Source rows(List<Joined> starts, Function<Table<?>, Needs> needs) {
    List<Source.Layout> layouts = new ArrayList<>(tables.size());
    int width = 0;
    Alias via = starts.get(0).link();
    for (Table<?> table : tables) {
      Needs wanted = needs.apply(table);
      Table<?> link =
          via != null && wanted.needsLink() && !via.table().columns().isEmpty()
              ? via.table()
              : null;
      layouts.add(new Source.Layout(table, width, wanted.columns(), link));
      width += wanted.columns().size() + (link == null ? 0 : link.columns().size());
    }
    return combine(
        starts,
        layouts,
        joined -> {
          List<Expr> values = new ArrayList<>();
          for (Source.Layout layout : layouts) {
            boolean own = oneTable || layout.table() == joined.row().table();
            layout
                .columns()
                .forEach(
                    column ->
                        values.add(
                            own ? joined.row().column(column) : absent(layout.table(), column)));
            if (layout.link() != null) {
              layout
                  .link()
                  .columns()
                  .forEach(
                      column -> values.add(Objects.requireNonNull(joined.link()).column(column)));
            }
          }
          return values;
        });
  }

  /** The values that a summary reads, in the same places for every table. */
  Source summed(List<Joined> starts, Summary summary) {
    return combine(
        starts,
        List.of(),
        joined -> joined.row().comparable(summary.columns(joined.row().table())));
  }

  private Source combine(
      List<Joined> starts, List<Source.Layout> layouts, Function<Joined, List<Expr>> values) {
    starts.forEach(listing::restrict);
    List<List<Term>> orders = underOneCollation(starts.stream().map(this::order).toList());
    List<Source> branches = new ArrayList<>(starts.size());
    for (Joined joined : starts) {
      List<Term> order = orders.get(branches.size());
      List<Term> reversed =
          window.backwards() || window.before() != null
              ? order.stream().map(Term::reversed).toList()
              : List.of();
      if (window.after() != null) {
        joined.from().where(Keyset.behind(dialect, order, window.after()));
      }
      if (window.before() != null) {
        joined.from().where(Keyset.behind(dialect, reversed, window.before()));
      }
      branches.add(
          new Source(
              joined.from().sql(),
              joined.anchor(),
              listing.entity() instanceof Table ? null : member(joined.row()),
              window.backwards() ? reversed : order,
              values.apply(joined),
              layouts));
    }
    Source only = branches.get(0);
    boolean plain =
        branches.size() == 1
            && only.member() == null
            && only.anchor().stream().noneMatch(Sources::isConstant);
    return plain
        ? inStretches(only)
        : isOneScan(starts, branches) ? oneScan(starts.get(0), only) : union(branches);
  }

  /** Lets a page of one list seek, although NULLs follow its sort column. */
  private Source inStretches(Source source) {
    List<@Nullable String> position = window.backwards() ? window.before() : window.after();
    List<Source> stretches =
        position == null
                || !window.limited()
                || !source.anchor().isEmpty()
                || listing.order().isEmpty()
                || !(listing.order().get(0).value() instanceof TableColumn)
            ? List.of()
            : Keyset.stretches(dialect, source.order(), position).stream()
                .map(stretch -> source.from(Sql.format("{} AND {}", source.from(), stretch)))
                .toList();
    return stretches.isEmpty() ? source : union(stretches);
  }

  private Expr member(Alias row) {
    return constant(tables.indexOf(row.table()));
  }

  private List<Term> order(Joined joined) {
    return !ordered
        ? List.of()
        : oneTable ? Term.total(listing.order(), joined.row()) : mixedOrder(joined.row());
  }

  /** Each branch sorts and seeks for itself, so all must agree on what comes first. */
  private List<List<Term>> underOneCollation(List<List<Term>> orders) {
    if (oneTable) {
      return orders;
    }
    List<List<Term>> agreed = orders.stream().<List<Term>>map(ArrayList::new).toList();
    for (int i = 0; i < orders.get(0).size(); i++) {
      int at = i;
      List<String> collations =
          orders.stream()
              .map(order -> order.get(at).value())
              .filter(value -> value.kind() == Kind.TEXT)
              .map(value -> value.type().column().collation())
              .distinct()
              .toList();
      if (collations.size() > 1) {
        agreed.forEach(
            order ->
                order.set(
                    at, order.get(at).with(dialect.collated(order.get(at).value(), collations))));
      }
    }
    return agreed;
  }

  /**
   * Whether the branches are the kinds of one table, and differ in nothing else. Their rules may.
   */
  private boolean isOneScan(List<Joined> starts, List<Source> branches) {
    return oneTable
        && starts.size() == tables.size()
        && tables.get(0).reach().discriminator() != null
        && branches.get(0).anchor().stream().noneMatch(Sources::isConstant)
        && IntStream.range(0, starts.size())
                .mapToObj(
                    i ->
                        List.of(
                            starts.get(i).from().sql(starts.get(i).row(), Sql.TRUE),
                            branches.get(i).anchor(),
                            branches.get(i).order(),
                            branches.get(i).values()))
                .distinct()
                .count()
            == 1;
  }

  private Source oneScan(Joined joined, Source first) {
    Expr kind =
        joined.row().raw(Objects.requireNonNull(tables.get(0).reach().discriminator()), Kind.TEXT);
    List<Sql> names =
        tables.stream().map(table -> dialect.operand(kind.type(), table.storedAs())).toList();
    Sql cases =
        Sql.join(
            " ",
            IntStream.range(0, names.size())
                .mapToObj(i -> Sql.format("WHEN {} = {} THEN " + i, kind.sql(), names.get(i)))
                .toList());
    Sql from =
        joined
            .from()
            .sql(joined.row(), Sql.format("{} IN ({})", kind.sql(), Sql.join(", ", names)));
    return new Source(
        from,
        first.anchor(),
        new Expr(Sql.format("CASE {} END", cases), INT, false),
        first.order(),
        first.values(),
        first.layouts());
  }

  /**
   * Keys of one kind break ties before the type does. Others cannot be compared, so the type leads.
   */
  private List<Term> mixedOrder(Alias row) {
    Expr member = member(row);
    List<Term> terms = Term.of(listing.order(), row);
    boolean alike = tables.stream().map(Sources::keyKinds).distinct().count() == 1;
    if (!alike) {
      terms.add(Term.ascending(member));
    }
    for (Table<?> table : alike ? List.<Table<?>>of(row.table()) : tables) {
      for (TableColumn<?, ?> key : table.key()) {
        Expr value =
            dialect.sortable(table == row.table() ? row.comparable(key) : absent(table, key));
        terms.add(
            Term.ascending(
                value.kind() == Kind.INT
                    ? new Expr(value.sql(), value.type().withKind(Kind.LONG), value.nullable())
                    : value));
      }
    }
    if (alike) {
      terms.add(Term.ascending(member));
    }
    return terms;
  }

  private static List<Kind> keyKinds(Table<?> table) {
    return table.key().stream()
        .map(key -> key.type().kind() == Kind.INT ? Kind.LONG : key.type().kind())
        .toList();
  }

  private Source union(List<Source> branches) {
    String alias = statement.freshAlias();
    List<Sql> selects = new ArrayList<>();
    List<Source> outsides = new ArrayList<>();
    for (Source branch : branches) {
      Derived derived = new Derived(alias);
      outsides.add(branch.through(derived, Sql.of(""), true));
      selects.add(limited(branch, Sql.format("SELECT {}{}", derived.columns(), branch.from())));
    }
    Source first = outsides.get(0);
    List<Term> order = new ArrayList<>();
    for (int i = 0; i < first.order().size(); i++) {
      int at = i;
      Term term = first.order().get(i);
      order.add(
          outsides.stream().anyMatch(each -> each.order().get(at).value().nullable())
              ? term.with(term.value().orNull())
              : term);
    }
    Sql from = Sql.format(" FROM ({}) " + alias, Sql.join(" UNION ALL ", selects));
    return new Source(from, first.anchor(), first.member(), order, first.values(), first.layouts());
  }

  /**
   * A branch of one list needs to give no more than could reach the page, which its index can find.
   */
  private Sql limited(Source branch, Sql select) {
    List<Term> order =
        branch.order().stream()
            .filter(term -> !isConstant(term.value()) && !term.value().sql().text().equals("NULL"))
            .toList();
    if (!window.limited()
        || order.isEmpty()
        || !branch.anchor().stream().allMatch(Sources::isConstant)) {
      return select;
    }
    return Sql.format(
        "SELECT * FROM ({} ORDER BY {} LIMIT {}) " + statement.freshAlias(),
        select,
        Term.orderBy(dialect, order),
        dialect.number(window.offset() + window.limit()));
  }

  private Expr absent(Table<?> table, TableColumn<?, ?> column) {
    Alias other = Alias.of(statement, table, "");
    Expr like = other.column(column);
    return like.as(dialect.nullLike(other.stored(), like.type().column())).orNull();
  }

  static Expr constant(int number) {
    return new Expr(Sql.of(Integer.toString(number)), INT, false);
  }

  /** In ORDER BY and GROUP BY, a number would name a column. */
  private static boolean isConstant(Expr value) {
    return Character.isDigit(value.sql().text().charAt(0));
  }
}
