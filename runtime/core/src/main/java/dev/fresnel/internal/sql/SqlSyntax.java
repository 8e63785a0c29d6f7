package dev.fresnel.internal.sql;

/** The parts of a statement that databases spell differently. Each dialect implements this. */
public interface SqlSyntax {
  /** The test against a list of keys. */
  Sql in(InList test);

  /** One entry of an ORDER BY, which may take several expressions. */
  Sql orderBy(OrderTerm term);

  /**
   * The clause that limits a query's rows, with a space before it.
   *
   * @param afterParameters whether the statement has parameters before this clause
   */
  Sql limit(RowLimit limit, boolean afterParameters);

  /** The clause that locks a query's rows, with a space before it. */
  String forUpdate();

  /** What follows the table's name in an insert of one row of defaults. */
  String defaultValues();
}
