package dev.fresnel.internal.planner;

import dev.fresnel.internal.catalogue.IndexDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.Complement;
import dev.fresnel.internal.sql.ExistsTest;
import dev.fresnel.internal.sql.InList;
import dev.fresnel.internal.sql.LogicalOperation;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.ScalarSubquery;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlPatterns;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites the conditions of a query that a database would answer by reading too many rows. */
record FilterPlanner(PlanningContext context) {
  /** A larger count is compared as it is, since stopping there would save little. */
  private static final long LARGEST_COUNT = 10_000;

  private static final Sql COUNT = Sql.of("COUNT(*)");

  SelectQuery rewrite(SelectQuery query) {
    if (query.where().isEmpty()) {
      return query;
    }
    QueryFacts facts = new QueryFacts(query, context.dialect());
    List<Sql> conditions = new ArrayList<>(query.where().size());
    for (Sql condition : query.where()) {
      conditions.add(rewrite(condition, facts, true));
    }
    for (Sql condition : facts.query().where()) {
      Sql subject = TimeBounds.subject(condition);
      TimeBounds bounds =
          subject == null ? null : TimeBounds.of(subject, facts, context.optimizer());
      Sql ranges = bounds == null ? null : Sql.or(bounds.ranges(context.optimizer()));
      if (ranges != null && !conditions.contains(ranges)) {
        conditions.add(ranges);
      }
    }
    return query.where(conditions);
  }

  /**
   * Rewrites a condition to one that is true for the same rows.
   *
   * @param required whether every row must meet it, so that the database can plan it as a join
   */
  private Sql rewrite(Sql condition, QueryFacts facts, boolean required) {
    if (condition instanceof LogicalOperation logical) {
      boolean all = logical.operator() == LogicalOperation.Operator.AND;
      return logical.mapChildren(part -> rewrite(part, facts, required && all));
    }
    if (condition instanceof Complement not) {
      return complement(not.condition(), facts, required);
    }
    if (condition instanceof ExistsTest exists) {
      Sql alternative = required ? null : optionalExists(exists.query(), facts);
      return alternative != null ? alternative : new ExistsTest(rewrite(exists.query()));
    }
    Sql counted = countComparison(condition);
    return counted == null ? condition : rewrite(counted, facts, required);
  }

  /** "Neither" becomes "not this and not that", whose NOT EXISTS can be an anti-join. */
  private Sql complement(Sql condition, QueryFacts facts, boolean required) {
    if (required
        && condition instanceof LogicalOperation any
        && any.operator() == LogicalOperation.Operator.OR) {
      return Sql.and(Sql.map(any.conditions(), part -> rewrite(Sql.not(part), facts, true)));
    }
    return Sql.not(rewrite(condition, facts, required && condition instanceof ExistsTest));
  }

  /**
   * Plans an EXISTS that cannot be a join, and would otherwise run once for each row of the table.
   */
  private @Nullable Sql optionalExists(SelectQuery subquery, QueryFacts facts) {
    Correlation link = Correlation.of(subquery, context.dialect());
    TableDefinition outer = link == null ? null : facts.table(link.outer().alias());
    if (link == null || outer == null) {
      return null;
    }
    if (IndexMatch.leads(outer, link.outer())
        && link.isSymmetric(outer, context.optimizer())
        && link.rest().where().stream().anyMatch(each -> namesRows(each, link.table()))) {
      return context.optimizer().inFewValues(link.outer(), link.rest().select(link.inner()));
    }
    // For a parent without rows, PostgreSQL may scan the table in the hope of an early match.
    boolean unfiltered =
        link.rest().where().stream()
            .allMatch(each -> SqlPatterns.template(each).equals(SqlPatterns.IS_NULL));
    boolean toMany = !IndexMatch.leads(link.table(), link.inner(), FilterPlanner::isUniqueColumn);
    return unfiltered && toMany && context.optimizer().hasLateralJoins()
        ? hasRow(subquery, 1)
        : null;
  }

  /** Whether a condition picks rows by the values of a unique column. */
  private static boolean namesRows(Sql condition, TableDefinition table) {
    Sql subject = null;
    if (condition instanceof InList list && list.subject().size() == 1) {
      subject = list.subject().get(0).sql();
    } else if (SqlPatterns.template(condition).equals(SqlPatterns.EQUAL)
        && SqlPatterns.operand(condition, 1) instanceof BoundValue) {
      subject = SqlPatterns.operand(condition, 0);
    }
    return subject instanceof ColumnName column
        && IndexMatch.leads(table, column, FilterPlanner::isUniqueColumn);
  }

  private static boolean isUniqueColumn(IndexDefinition index) {
    return index.unique() && index.parts().size() == 1;
  }

  /** Compares a count with a small number by reading no more rows than that number. */
  private @Nullable Sql countComparison(Sql condition) {
    if (TimeBounds.subject(condition) instanceof ScalarSubquery count
        && count.query().columns().equals(List.of(COUNT))
        && count.query().groupBy().isEmpty()) {
      SelectQuery rows = count.query().select(List.of());
      long number = number(SqlPatterns.operand(condition, 1));
      return switch (SqlPatterns.template(condition)) {
        case "{} >= {}" -> between(rows, number, null);
        case "{} > {}" -> between(rows, number + 1, null);
        case "{} <= {}" -> between(rows, 0, number);
        case "{} < {}" -> between(rows, 0, number - 1);
        case SqlPatterns.EQUAL -> between(rows, number, number);
        default -> between(rows, number, number(SqlPatterns.operand(condition, 2)));
      };
    }
    return null;
  }

  /** The value of a whole number, or one that is too large to be used. */
  private static long number(Sql operand) {
    return operand instanceof BoundValue bound
            && (bound.value() instanceof Long || bound.value() instanceof Integer)
        ? Math.max(-1, Math.min(Integer.MAX_VALUE, ((Number) bound.value()).longValue()))
        : Integer.MAX_VALUE;
  }

  private @Nullable Sql between(SelectQuery rows, long least, @Nullable Long most) {
    // The rows are named twice, which would double the SQL at each level of a nested filter.
    if (least > 0
        && most != null
        && SqlPatterns.contains(
            Sql.and(rows.where()),
            node -> node instanceof ExistsTest || node instanceof ScalarSubquery)) {
      return null;
    }
    Sql enough = atLeast(rows, least);
    Sql tooMany = most == null ? Sql.FALSE : atLeast(rows, most + 1);
    return enough == null || tooMany == null ? null : Sql.and(List.of(enough, Sql.not(tooMany)));
  }

  private @Nullable Sql atLeast(SelectQuery rows, long count) {
    if (count <= 1) {
      return count == 1 ? new ExistsTest(rows) : Sql.TRUE;
    }
    return count > LARGEST_COUNT ? null : hasRow(rows, count);
  }

  /** Tests for the row with a number. It is null if no index leads to the rows of one parent. */
  private @Nullable Sql hasRow(SelectQuery rows, long number) {
    QueryFacts facts = new QueryFacts(rewrite(rows), context.dialect());
    IndexMatch index =
        IndexMatch.best(
            facts, rows.from().get(0).alias(), List.of(), List.of(), context.optimizer());
    if (index == null || index.fixed().isEmpty()) {
      return null;
    }
    SelectQuery scan =
        context.optimizer().hasLateralJoins()
            ? index.steer(facts.query(), context.optimizer())
            : facts.query();
    return Sql.format(
        "{} IS NOT NULL", new ScalarSubquery(scan.limit(new RowLimit(number - 1, 1).written())));
  }
}
