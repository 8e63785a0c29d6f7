package dev.fresnel.runtime.internal.read;

import dev.fresnel.runtime.internal.model.Sort;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableColumn;
import dev.fresnel.runtime.internal.select.Alias;
import dev.fresnel.runtime.internal.select.Joined;
import dev.fresnel.runtime.internal.select.RowRestrictions;
import dev.fresnel.runtime.internal.select.Statement;
import dev.fresnel.runtime.internal.sql.Dialect;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.OrderTerm;
import dev.fresnel.runtime.internal.sql.SelectQuery;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.sql.SqlType;
import dev.fresnel.runtime.internal.value.Kind;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The tables of a list, which are several for an interface or union, and how their rows mix. */
final class Kinds {
  private final Statement statement;
  private final Dialect dialect;
  private final List<Table<?>> tables;
  private final boolean oneTable;

  Kinds(Statement statement, List<Table<?>> tables) {
    this.statement = statement;
    this.dialect = statement.dialect();
    this.tables = tables;
    this.oneTable =
        tables.size() == 1
            || tables.stream()
                .allMatch(
                    table ->
                        table.reach().discriminator() != null
                            && table.storedIn().equals(tables.get(0).storedIn()));
  }

  /** Which of the tables a row is of. */
  Expr member(Alias row) {
    return Expr.constant(tables.indexOf(row.table()));
  }

  /** A column of one of the tables, which is NULL in the rows that are stored in another. */
  Expr column(Alias row, Table<?> table, TableColumn<?, ?> column) {
    return oneTable || table == row.table() ? row.column(column) : absent(table, column);
  }

  /** An order of the whole list that leaves no ties, as one table's rows have it. */
  List<OrderTerm> order(List<Sort<?>> sorts, Alias row) {
    return oneTable ? row.totalOrder(sorts) : mixedOrder(sorts, row);
  }

  /** Each branch sorts and seeks for itself, so all must agree on what comes first. */
  void reconcile(List<List<OrderTerm>> orders) {
    for (int i = 0; !oneTable && i < orders.get(0).size(); i++) {
      int at = i;
      UnaryOperator<Expr> common =
          commonForm(orders.stream().map(order -> order.get(at).value()).toList());
      orders.forEach(
          order -> order.set(at, order.get(at).with(common.apply(order.get(at).value()))));
    }
  }

  /** Columns of one field may differ in their collation, or in the width of their fractions. */
  private UnaryOperator<Expr> commonForm(List<Expr> values) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    Set<String> collations = new LinkedHashSet<>();
    for (Expr value : values) {
      kinds.add(value.kind());
      if (value.kind() == Kind.TEXT) {
        collations.add(value.type().column().collation());
      }
    }
    if (collations.size() > 1) {
      return value -> dialect.collated(value, List.copyOf(collations));
    }
    return kinds.size() > 1 && (kinds.contains(Kind.FLOAT) || kinds.contains(Kind.DOUBLE))
        ? value ->
            new Expr(dialect.asDouble(value.sql()), SqlType.of(Kind.DOUBLE), value.nullable())
        : UnaryOperator.identity();
  }

  /**
   * Whether the branches are the kinds of one table, and differ in nothing else. Their rules may.
   */
  boolean allowOneScan(List<Joined> starts, List<Source> branches) {
    return oneTable
        && starts.size() == tables.size()
        && tables.get(0).reach().discriminator() != null
        && !branches.get(0).hasConstantAnchor()
        && IntStream.range(0, starts.size())
                .mapToObj(
                    i ->
                        List.of(
                            withTypeTest(starts.get(i), Sql.TRUE),
                            branches.get(i).anchor(),
                            branches.get(i).order(),
                            branches.get(i).values()))
                .distinct()
                .count()
            == 1;
  }

  /** A table's query, with another condition in place of the test of its discriminator. */
  private static SelectQuery withTypeTest(Joined joined, Sql condition) {
    return joined.from().query().replace(RowRestrictions.isOfType(joined.row()), condition);
  }

  Source oneScan(Joined joined, Source first) {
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
    SelectQuery from =
        withTypeTest(joined, Sql.format("{} IN ({})", kind.sql(), Sql.join(", ", names)));
    return new Source(
        from,
        first.anchor(),
        new Expr(Sql.format("CASE {} END", cases), SqlType.of(Kind.INT), false),
        first.order(),
        first.values(),
        first.layouts());
  }

  /**
   * Keys of one kind break ties before the type does. Others cannot be compared, so the type leads.
   */
  private List<OrderTerm> mixedOrder(List<Sort<?>> sorts, Alias row) {
    Expr member = member(row);
    List<OrderTerm> terms = row.order(sorts);
    boolean alike = keysAreAlike();
    if (!alike) {
      terms.add(OrderTerm.ascending(member));
    }
    for (Table<?> table : alike ? List.<Table<?>>of(row.table()) : tables) {
      for (TableColumn<?, ?> key : table.key()) {
        Expr value =
            dialect.sortable(table == row.table() ? row.comparable(key) : absent(table, key));
        terms.add(
            OrderTerm.ascending(
                value.kind() == Kind.INT
                    ? new Expr(value.sql(), value.type().withKind(Kind.LONG), value.nullable())
                    : value));
      }
    }
    if (alike) {
      terms.add(OrderTerm.ascending(member));
    }
    return terms;
  }

  private boolean keysAreAlike() {
    List<Kind> first = keyKinds(tables.get(0));
    return tables.stream().allMatch(table -> keyKinds(table).equals(first));
  }

  private static List<Kind> keyKinds(Table<?> table) {
    return table.key().stream()
        .map(key -> key.type().kind() == Kind.INT ? Kind.LONG : key.type().kind())
        .toList();
  }

  private Expr absent(Table<?> table, TableColumn<?, ?> column) {
    Alias other = Alias.of(statement, table, "");
    Expr like = other.column(column);
    return like.as(dialect.nullLike(other.stored(), like.type().column())).orNull();
  }
}
