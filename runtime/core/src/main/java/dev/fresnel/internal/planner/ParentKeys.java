package dev.fresnel.internal.planner;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.InList;
import dev.fresnel.internal.sql.KeyTable;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlPatterns;
import dev.fresnel.internal.sql.SqlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a query's parents, taken out of the query.
 *
 * @param list the query for one parent, which names that parent's key as columns of {@code table}
 * @param firstPart the first column that is a part of the key. One before it numbers the parents
 */
record ParentKeys(SortedQuery list, String alias, KeyTable table, int firstPart) {
  /** Returns null if the keys are not in the query's own clauses. */
  static @Nullable ParentKeys of(
      SortedQuery list, List<SqlExpression> parentKey, PlanningContext context) {
    SelectQuery query = list.query();
    for (Sql condition : query.where()) {
      if (condition instanceof InList keys
          && SqlExpression.sql(keys.subject()).equals(SqlExpression.sql(parentKey))) {
        String alias = context.freshAlias();
        SelectQuery single = query.without(keys);
        List<SqlType> types = new ArrayList<>();
        for (SqlExpression part : parentKey) {
          single = single.and(Sql.equal(part.sql(), new ColumnName(alias, "c" + types.size())));
          types.add(part.type());
        }
        List<List<Object>> rows = keys.tuples();
        Sql table =
            context.optimizer().hasLateralJoins()
                ? context.dialect().keys().table(types, rows)
                : Sql.NULL;
        return new ParentKeys(list.with(single), alias, new KeyTable(types, rows, table), 0);
      }
    }
    for (FromItem item : query.from()) {
      if (item.derivedQuery() instanceof KeyTable table
          && SqlPatterns.mentions(parentKey.get(0).sql(), item.alias())) {
        List<FromItem> others = new ArrayList<>(query.from());
        others.remove(item);
        return new ParentKeys(
            list.with(query.reading(others).and(item.on())), item.alias(), table, 1);
      }
    }
    return null;
  }

  /** The columns that hold the parts of the key. */
  List<ColumnName> parts() {
    List<ColumnName> parts = new ArrayList<>(table.types().size());
    for (int i = firstPart; i < table.types().size(); i++) {
      parts.add(new ColumnName(alias, "c" + i));
    }
    return parts;
  }

  /** Puts one parent's key into a form of the query. */
  SelectQuery bind(SelectQuery query, List<Object> row, Dialect dialect) {
    SelectQuery bound = query;
    for (int i = 0; i < row.size(); i++) {
      Sql value =
          i < firstPart
              ? SqlExpression.constant(((Number) row.get(i)).intValue()).sql()
              : dialect.operand(table.types().get(i), row.get(i));
      bound = bound.replace(new ColumnName(alias, "c" + i), value);
    }
    return bound;
  }
}
