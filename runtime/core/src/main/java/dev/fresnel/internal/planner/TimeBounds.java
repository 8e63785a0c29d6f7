package dev.fresnel.internal.planner;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlPatterns;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The bounds that a query's conditions put on a time which is converted before it is compared, as
 * on SQLite. An index on the column can serve these, but not the conditions themselves.
 */
record TimeBounds(
    ColumnName column, ColumnDefinition stored, @Nullable Sql low, @Nullable Sql high) {
  private static final Set<String> LOWER =
      Set.of(SqlPatterns.EQUAL, SqlPatterns.BETWEEN, "{} > {}", "{} >= {}");
  private static final Set<String> UPPER = Set.of(SqlPatterns.EQUAL, "{} < {}", "{} <= {}");

  /** The value that a condition compares with a bound, or null if it is no such comparison. */
  static @Nullable Sql subject(Sql condition) {
    String template = SqlPatterns.template(condition);
    return (LOWER.contains(template) || UPPER.contains(template))
            && SqlPatterns.operand(condition, 1) instanceof BoundValue
        ? SqlPatterns.operand(condition, 0)
        : null;
  }

  /** Returns null if the value is no converted time, or no index has its column. */
  static @Nullable TimeBounds of(Sql value, QueryFacts facts, Optimizer optimizer) {
    ColumnName column = optimizer.convertedTime(value);
    TableDefinition table = column == null ? null : facts.table(column.alias());
    ColumnDefinition stored = column == null ? null : facts.definition(column);
    if (column == null
        || table == null
        || stored == null
        || table.indexes().stream().noneMatch(index -> index.columns().contains(stored.name()))) {
      return null;
    }
    Sql low = null;
    Sql high = null;
    for (Sql condition : facts.query().where()) {
      if (value.equals(subject(condition))) {
        String template = SqlPatterns.template(condition);
        low = LOWER.contains(template) ? SqlPatterns.operand(condition, 1) : low;
        high = UPPER.contains(template) ? SqlPatterns.operand(condition, 1) : high;
        high = template.equals(SqlPatterns.BETWEEN) ? SqlPatterns.operand(condition, 2) : high;
      }
    }
    return new TimeBounds(column, stored, low, high);
  }

  /** These bounds, with another upper or lower one. */
  TimeBounds with(boolean upper, Sql bound) {
    return upper
        ? new TimeBounds(column, stored, low, bound)
        : new TimeBounds(column, stored, bound, high);
  }

  /** One condition for each form in which a time can be stored. */
  List<Sql> ranges(Optimizer optimizer) {
    return optimizer.timeRanges(column, stored, low, high);
  }
}
