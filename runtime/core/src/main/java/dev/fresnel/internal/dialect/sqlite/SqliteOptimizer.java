package dev.fresnel.internal.dialect.sqlite;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.catalogue.TableName;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlPatterns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The optimizer of SQLite. */
final class SqliteOptimizer extends Optimizer {
  static final Optimizer INSTANCE = new SqliteOptimizer();

  @Override
  public String explain() {
    return "EXPLAIN QUERY PLAN ";
  }

  /** Indexes end with the row id, which the catalogue lists as a primary key without a name. */
  @Override
  public boolean indexesEndWithKey(TableDefinition table) {
    return table.indexes().stream().anyMatch(index -> index.name().isEmpty());
  }

  @Override
  public SelectQuery joinInOrder(SelectQuery query, FromItem table, Sql on) {
    return query.join(table.joined(FromItem.JoinType.CROSS, on));
  }

  @Override
  public Sql distinctValues(TableDefinition table, String quotedColumn) {
    return distinctValuesByRecursion(table, quotedColumn);
  }

  @Override
  public Sql inFewValues(Sql column, SelectQuery values) {
    return Sql.format("{} IN ({})", column, values);
  }

  @Override
  public @Nullable ColumnName convertedTime(Sql comparable) {
    String template = SqlPatterns.template(comparable);
    return (template.equals(SqliteDialect.DATE_TIME) || template.equals(SqliteDialect.DATE))
            && SqlPatterns.operand(comparable, 0) instanceof ColumnName column
        ? column
        : null;
  }

  /**
   * An index has all numbers before all text. A text starts with its date, which an offset from UTC
   * moves by at most a day. The bound of a date stands for a whole day, in both forms.
   */
  @Override
  public List<Sql> timeRanges(
      ColumnName column, ColumnDefinition stored, @Nullable Sql low, @Nullable Sql high) {
    Sql text =
        range(
            column,
            bound("date({}, '-1 day')", low, "''"),
            bound("date(substr({}, 1, 10), '+2 days')", high, "':'"));
    Sql milliseconds =
        range(
            column,
            bound("unixepoch({}) * 1000 - 1000", low, "-9e18"),
            bound("unixepoch({}) * 1000 + 86401000", high, "9e18"));
    return stored.textual() ? List.of(text) : List.of(text, milliseconds);
  }

  private static Sql range(ColumnName column, Sql low, Sql high) {
    return Sql.format("({} >= {} AND {} < {})", column, low, column, high);
  }

  /** The functions give NULL beyond the year 9999. */
  private static Sql bound(String template, @Nullable Sql time, String widest) {
    return time == null
        ? Sql.of(widest)
        : Sql.format("coalesce(" + template + ", " + widest + ")", time);
  }

  /** The result of a subquery has no collation. */
  @Override
  public boolean sortsAlikeInSubquery(ColumnDefinition column) {
    return !column.textual() || column.collation().equals(SqliteKeyComparison.BINARY);
  }

  /** The catalogue cannot tell which columns of a table have the collation that it names. */
  @Override
  public boolean shareCollation(ColumnDefinition one, ColumnDefinition other) {
    return comparesBytes(one) && comparesBytes(other);
  }

  private static boolean comparesBytes(ColumnDefinition column) {
    return column.numeric()
        || column.binary()
        || column.collation().equals(SqliteKeyComparison.BINARY);
  }

  /** The name of an attached database goes before the index, and not before the table. */
  @Override
  public String indexOn(String quotedIndex, TableDefinition table, Dialect dialect) {
    TableName name = table.identity();
    return (name.schema().equals("main") ? "" : dialect.quote(name.schema()) + ".")
        + quotedIndex
        + " ON "
        + dialect.quote(name.name());
  }
}
