package dev.fresnel.internal.planner;

import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.ArrayList;
import java.util.List;

/** Passes the values of a sorted query through a derived table. Each is selected once. */
final class DerivedValues {
  private final SortedQuery list;
  private final String alias;
  private final List<Sql> distinct = new ArrayList<>();
  private final List<Integer> places = new ArrayList<>();

  DerivedValues(SortedQuery list, String alias) {
    this.list = list;
    this.alias = alias;
    for (int i = 0; i < list.values().size(); i++) {
      Sql value = list.values().get(i).sql();
      if (!distinct.contains(value)) {
        distinct.add(value);
        places.add(i);
      }
    }
  }

  String alias() {
    return alias;
  }

  /** Gives the select list to a rewritten form of the query, or of a part of it. */
  SelectQuery select(SortedQuery part) {
    DerivedTable table = new DerivedTable(alias);
    places.forEach(place -> table.expose(part.values().get(place)));
    return table.selectFrom(part.query());
  }

  /** Gives the order and the values to a query over the derived table. */
  SortedQuery outside(SelectQuery outer) {
    List<OrderTerm> order = new ArrayList<>();
    list.query().orderBy().forEach(term -> order.add(term.with(outside(term.value()))));
    return new SortedQuery(outer.orderBy(order), valuesOutside());
  }

  /** The values, as a query over the derived table names them. */
  List<SqlExpression> valuesOutside() {
    List<SqlExpression> values = new ArrayList<>(list.values().size());
    list.values().forEach(value -> values.add(outside(value)));
    return values;
  }

  private SqlExpression outside(SqlExpression value) {
    return value.as(new ColumnName(alias, "c" + distinct.indexOf(value.sql())));
  }
}
