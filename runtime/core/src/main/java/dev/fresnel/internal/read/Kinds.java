package dev.fresnel.internal.read;

import dev.fresnel.internal.model.Sort;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.select.Alias;
import dev.fresnel.internal.select.Joined;
import dev.fresnel.internal.select.RowRestrictions;
import dev.fresnel.internal.select.Statement;
import dev.fresnel.internal.sql.Dialect;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.Kind;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes the tables of an interface or union agree on columns and order, so that one query can list
 * them.
 */
final class Kinds {
  private final Statement statement;
  private final Dialect dialect;
  private final List<TableType<?>> tables;
  private final boolean oneTable;

  Kinds(Statement statement, List<TableType<?>> tables) {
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

  /** Returns the index of the row's table, as a constant. */
  Expr member(Alias row) {
    return Expr.constant(tables.indexOf(row.table()));
  }

  /** Returns a column of one of the tables, or NULL if the row is stored in another table. */
  Expr column(Alias row, TableType<?> table, TableColumn<?, ?> column) {
    return oneTable || table == row.table() ? row.column(column) : absent(table, column);
  }

  /** Returns an order without ties for the whole list, in terms of one table's columns. */
  List<OrderTerm> order(List<Sort<?>> sorts, Alias row) {
    return oneTable ? row.totalOrder(sorts) : mixedOrder(sorts, row);
  }

  /**
   * Converts the sort values to common types. Each branch sorts by itself, so all must agree on the
   * order.
   */
  void reconcile(List<List<OrderTerm>> orders) {
    for (int i = 0; !oneTable && i < orders.get(0).size(); i++) {
      int at = i;
      UnaryOperator<Expr> common =
          commonForm(orders.stream().map(order -> order.get(at).value()).toList());
      orders.forEach(
          order -> order.set(at, order.get(at).with(common.apply(order.get(at).value()))));
    }
  }

  /**
   * The columns of one field may differ in their collation or in their floating-point precision.
   */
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
   * Whether all branches read one table and differ only in the discriminator. They may also differ
   * in their row rules.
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
   * If the tables' keys have one type, ties are broken by key and then by table. Otherwise the keys
   * cannot be compared, so the table comes first.
   */
  private List<OrderTerm> mixedOrder(List<Sort<?>> sorts, Alias row) {
    Expr member = member(row);
    List<OrderTerm> terms = row.order(sorts);
    boolean alike = keysAreAlike();
    if (!alike) {
      terms.add(OrderTerm.ascending(member));
    }
    for (TableType<?> table : alike ? List.<TableType<?>>of(row.table()) : tables) {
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

  private static List<Kind> keyKinds(TableType<?> table) {
    return table.key().stream()
        .map(key -> key.type().kind() == Kind.INT ? Kind.LONG : key.type().kind())
        .toList();
  }

  private Expr absent(TableType<?> table, TableColumn<?, ?> column) {
    Alias other = Alias.of(statement, table, "");
    Expr like = other.column(column);
    return like.as(dialect.nullLike(other.stored(), like.type().column())).orNull();
  }
}
