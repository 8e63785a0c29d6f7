package dev.fresnel.internal.planner;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.InList;
import dev.fresnel.internal.sql.LogicalOperation;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlPatterns;
import dev.fresnel.internal.sql.TableReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a query's tables and conditions say of its columns: which are equal, fixed or NULL. */
final class QueryFacts {
  private final SelectQuery query;
  private final List<Sql> conditions = new ArrayList<>();

  /** The facts keep the query with a flat list of conditions. */
  QueryFacts(SelectQuery query, Dialect dialect) {
    query.where().forEach(condition -> addFlat(condition, dialect));
    this.query = query.where(conditions);
    for (FromItem item : query.from()) {
      if (item.type() == FromItem.JoinType.INNER) {
        addFlat(item.on(), dialect);
      }
    }
  }

  private void addFlat(Sql condition, Dialect dialect) {
    if (condition instanceof LogicalOperation all
        && all.operator() == LogicalOperation.Operator.AND) {
      all.conditions().forEach(part -> addFlat(part, dialect));
    } else if (condition instanceof InList list && list.keys().size() == 1) {
      addFlat(dialect.in(list), dialect);
    } else if (SqlPatterns.template(condition).equals("({} AND {})")) {
      addFlat(SqlPatterns.operand(condition, 0), dialect);
      addFlat(SqlPatterns.operand(condition, 1), dialect);
    } else if (!Sql.TRUE.equals(condition)) {
      conditions.add(condition);
    }
  }

  SelectQuery query() {
    return query;
  }

  /** The conditions of the WHERE clause and of the inner joins, all of which hold for each row. */
  List<Sql> conditions() {
    return conditions;
  }

  /** The stored table that has an alias in this query, or null if there is none. */
  @Nullable TableDefinition table(String alias) {
    for (FromItem item : query.from()) {
      if (item.alias().equals(alias) && item.source() instanceof TableReference table) {
        return table.definition();
      }
    }
    return null;
  }

  @Nullable ColumnDefinition definition(ColumnName column) {
    TableDefinition table = table(column.alias());
    return table == null ? null : definition(table, column);
  }

  static @Nullable ColumnDefinition definition(TableDefinition table, ColumnName column) {
    return table.columns().stream()
        .filter(each -> each.quoted().equals(column.quoted()))
        .findFirst()
        .orElse(null);
  }

  /** Whether a value is the same for all rows of the query. */
  boolean isConstant(Sql value) {
    return value instanceof BoundValue
        || query.from().stream().noneMatch(item -> SqlPatterns.mentions(value, item.alias()));
  }

  /** Whether the conditions leave a column one value, which may be NULL. */
  boolean isFixed(Sql column) {
    if (conditions.isEmpty()) {
      return false;
    }
    List<Sql> equal = equalTo(column);
    for (int i = 1; i < equal.size(); i++) {
      if (isConstant(equal.get(i))) {
        return true;
      }
    }
    return isNull(column);
  }

  boolean isNull(Sql column) {
    for (Sql condition : conditions) {
      if (SqlPatterns.template(condition).equals(SqlPatterns.IS_NULL)
          && SqlPatterns.operand(condition, 0).equals(column)) {
        return true;
      }
    }
    return false;
  }

  /** A column, followed by all the columns and values that it equals in each row. */
  List<Sql> equalTo(Sql column) {
    List<Sql> found = new ArrayList<>(2);
    found.add(column);
    for (int i = 0; i < found.size(); i++) {
      for (Sql condition : conditions) {
        Sql other = found.get(i) instanceof ColumnName ? otherSide(condition, found.get(i)) : null;
        if (other != null && !found.contains(other)) {
          found.add(other);
        }
      }
    }
    return found;
  }

  /** What a condition sets a column equal to, or null if it is no such test. */
  static @Nullable Sql otherSide(Sql condition, Sql column) {
    if (!SqlPatterns.template(condition).equals(SqlPatterns.EQUAL)) {
      return null;
    }
    Sql left = SqlPatterns.operand(condition, 0);
    Sql right = SqlPatterns.operand(condition, 1);
    return left.equals(column) ? right : right.equals(column) ? left : null;
  }
}
