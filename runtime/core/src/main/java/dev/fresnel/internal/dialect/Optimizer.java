package dev.fresnel.internal.dialect;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.ForeignKeyDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlPatterns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a database's optimizer can do, and the SQL that steers it. The planner asks this. */
public abstract class Optimizer {
  /** The words before a query that make the database return its plan. */
  public String explain() {
    return "EXPLAIN ";
  }

  /** Whether a derived table can refer to the tables before it. */
  public boolean hasLateralJoins() {
    return false;
  }

  /** Whether a limited query stops early when an index gives only the first terms of its order. */
  public boolean sortsIncrementally() {
    return true;
  }

  /** Whether an index gives an order only if the ORDER BY also names the columns that are fixed. */
  public boolean ordersByFixedColumns() {
    return false;
  }

  /** Whether a plain index has NULL after all values. */
  public boolean sortsNullsHigh() {
    return false;
  }

  /** Whether a join can read a derived table in the order of an index. */
  public boolean mergesDerivedTables() {
    return true;
  }

  /** Whether a column sorts the same way when it is the result of a subquery. */
  public boolean sortsAlikeInSubquery(ColumnDefinition column) {
    return true;
  }

  /** Whether two columns are known to compare their values in the same way. */
  public boolean shareCollation(ColumnDefinition one, ColumnDefinition other) {
    return one.collation().equals(other.collation());
  }

  /** Whether rows that tie in an index of this table are in the order of its primary key. */
  public boolean indexesEndWithKey(TableDefinition table) {
    return false;
  }

  /** The largest number of parents that each get their own query in one statement. */
  public int maxParentsInUnion() {
    return 1000;
  }

  /** Adds a table to a query, to be read only after those before it. */
  public SelectQuery joinInOrder(SelectQuery query, FromItem table, Sql on) {
    return query.join(table.joined(FromItem.JoinType.INNER, on));
  }

  /** A test for NULL that no row passes together with IS NOT NULL. */
  public Sql isNull(Sql value) {
    return Sql.format(SqlPatterns.IS_NULL, value);
  }

  /**
   * A query for the different values of an indexed column, as c0. It jumps from each value to the
   * next, and may also return NULL.
   */
  public Sql distinctValues(TableDefinition table, String quotedColumn) {
    return Sql.of("SELECT DISTINCT d." + quotedColumn + " AS c0 FROM " + table.quoted() + " d");
  }

  /** {@link #distinctValues}, for a database that would read the whole index for DISTINCT. */
  protected static Sql distinctValuesByRecursion(TableDefinition table, String quotedColumn) {
    String column = "d." + quotedColumn;
    String start = "(SELECT " + column + " FROM " + table.quoted() + " d WHERE " + column;
    String end = " ORDER BY " + column + " LIMIT 1)";
    return Sql.of(
        "WITH RECURSIVE fresnel_values(c0) AS (SELECT "
            + start
            + " IS NOT NULL"
            + end
            + " UNION ALL SELECT "
            + start
            + " > v.c0"
            + end
            + " FROM fresnel_values v WHERE v.c0 IS NOT NULL) SELECT c0 FROM fresnel_values");
  }

  /**
   * A condition that holds if, when the statement runs, a foreign key guarantees that the query can
   * see each referenced row. It is null if the database cannot tell.
   */
  public @Nullable Sql guarantees(
      TableDefinition table, ForeignKeyDefinition key, TableDefinition target) {
    return null;
  }

  /**
   * Tests a column against a query for a few values, in a form that can use the column's index even
   * inside an OR. It is null if the database has no such form.
   */
  public @Nullable Sql inFewValues(Sql column, SelectQuery values) {
    return null;
  }

  /** The column behind a time that is converted before it is compared; null for any other value. */
  public @Nullable ColumnName convertedTime(Sql comparable) {
    return null;
  }

  /**
   * Conditions on the column of a {@link #convertedTime} that an index can serve. They exclude each
   * other, and together cover at least the times between two bounds.
   */
  public List<Sql> timeRanges(
      ColumnName column, ColumnDefinition stored, @Nullable Sql low, @Nullable Sql high) {
    return List.of(Sql.TRUE);
  }

  /**
   * What follows a column's name in CREATE INDEX if only the start of its values can be indexed.
   */
  public String indexPrefix(ColumnDefinition column) {
    return "";
  }

  /** The part of CREATE INDEX that names the index and its table. */
  public String indexOn(String quotedIndex, TableDefinition table, Dialect dialect) {
    return quotedIndex + " ON " + table.quoted();
  }
}
