package dev.fresnel.internal.read;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.RankedEnums;
import dev.fresnel.internal.model.GroupQuery;
import dev.fresnel.internal.model.GroupValue;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.select.AggregateTranslator;
import dev.fresnel.internal.select.JoinedTables;
import dev.fresnel.internal.select.OuterJoinTranslator;
import dev.fresnel.internal.select.PeriodTranslator;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.sql.UnionAll;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.TimePeriod;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Builds the query that groups a list's rows. The rows' values are computed in a derived table,
 * because a database does not see that two uses of an expression with parameters are the same.
 */
record GroupedRowsQuery(StatementScope statement, ListQuery<?> listing, GroupQuery grouping) {
  /** Returns the groups of all parents, with one value for each of the grouping's. */
  RowQuery of(List<JoinedTables> queries, boolean perParent) {
    List<Branch> branches = queries.stream().map(joined -> branch(joined, perParent)).toList();
    // The tables of an interface may store a value in different ways.
    for (int i = 0; branches.size() > 1 && i < branches.get(0).columns().size(); i++) {
      int at = i;
      branches.forEach(
          each ->
              each.columns()
                  .set(at, RankedEnums.positions(statement.dialect(), each.columns().get(at))));
      UnaryOperator<SqlExpression> common =
          PolymorphicTables.commonForm(
              statement.dialect(), branches.stream().map(each -> each.columns().get(at)).toList());
      branches.forEach(
          each -> each.columns().set(at, common.apply(each.columns().get(at)).orNull()));
    }
    List<SelectQuery> selects = new ArrayList<>();
    List<SqlExpression> columns = List.of();
    for (Branch branch : branches) {
      DerivedTable rows = new DerivedTable("r");
      columns = rows.expose(branch.columns());
      selects.add(rows.selectFrom(branch.query()));
    }
    int parts = perParent ? queries.get(0).parentKey().size() : 0;
    return grouped(SelectQuery.from(FromItem.derived(new UnionAll(selects), "r")), columns, parts);
  }

  /** The rows of one table or parent. The columns are the parent's key and then the operands. */
  private record Branch(SelectQuery query, List<SqlExpression> columns) {}

  private Branch branch(JoinedTables joined, boolean perParent) {
    joined.restrictTo(listing);
    OuterJoinTranslator joins = new OuterJoinTranslator();
    List<SqlExpression> columns = new ArrayList<>(perParent ? joined.parentKey() : List.of());
    for (GroupValue<?, ?> value : grouping.values()) {
      RowAttribute<?, ?> operand = value.operand();
      if (operand != null) {
        SqlExpression sql = joins.value(joined.row(), operand);
        PeriodTranslator period = periodOf(value);
        columns.add(period == null ? sql : period.startOf(sql, statement.dialect().expressions()));
      }
    }
    return new Branch(joins.addTo(joined.from().query()), columns);
  }

  @Nullable PeriodTranslator periodOf(GroupValue<?, ?> value) {
    TimePeriod period = value.period();
    return period == null
        ? null
        : new PeriodTranslator(period, value.type().kind(), grouping.zone());
  }

  private RowQuery grouped(SelectQuery rows, List<SqlExpression> columns, int parentKeyParts) {
    List<SqlExpression> parentKey = columns.subList(0, parentKeyParts);
    List<Sql> groupBy = new ArrayList<>(SqlExpression.sql(parentKey));
    List<SqlExpression> values = new ArrayList<>();
    int next = parentKeyParts;
    for (GroupValue<?, ?> value : grouping.values()) {
      List<SqlExpression> operand =
          value.operand() == null ? List.of() : List.of(columns.get(next++));
      SqlAggregate.Measure measure = value.measure();
      if (measure == null) {
        groupBy.add(operand.get(0).sql());
        values.add(operand.get(0));
      } else {
        values.add(aggregate(measure, operand, value.type().kind()));
      }
    }
    DerivedTable groups = new DerivedTable("g");
    List<SqlExpression> parent = groups.expose(parentKey);
    List<SqlExpression> outside = groups.expose(values);
    return new RowQuery(
        SelectQuery.from(groups.over(rows.groupBy(groupBy))),
        parent,
        null,
        List.of(),
        outside,
        List.of());
  }

  private SqlExpression aggregate(
      SqlAggregate.Measure measure, List<SqlExpression> operand, StorageType kind) {
    Dialect dialect = statement.dialect();
    SqlExpression value =
        AggregateTranslator.of(new SqlAggregate(measure, ""), dialect, operand, kind);
    if (measure != SqlAggregate.Measure.SUM || !kind.numeric()) {
      return value;
    }
    // A sum must compare as it is printed, and is not limited to the range of its column.
    return kind == StorageType.DECIMAL
        ? value.as(dialect.expressions().cast(value.sql(), kind))
        : new SqlExpression(value.sql(), SqlType.of(kind), false);
  }
}
