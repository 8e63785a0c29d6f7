package dev.fresnel.internal.dialect.mariadb;

import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.catalogue.TableName;
import dev.fresnel.internal.catalogue.WriteBehavior;
import dev.fresnel.internal.dialect.WriteSupport;
import dev.fresnel.internal.sql.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** The writes of MariaDB and MySQL. Only MariaDB's inserts can return rows. */
final class MariaDbWriteSupport extends WriteSupport {
  private static final String AUTO_INCREMENT =
      """
      SELECT column_name FROM information_schema.columns
      WHERE table_schema = ? AND table_name = ? AND extra LIKE '%auto_increment%'""";

  /** It searches only the table's own database, since MariaDB would open every table it has. */
  private static final String CASCADES =
      """
      SELECT table_name FROM information_schema.referential_constraints
      WHERE constraint_schema = ? AND referenced_table_name = ?
        AND (delete_rule NOT IN ('RESTRICT', 'NO ACTION') OR update_rule NOT IN ('RESTRICT', 'NO ACTION'))""";

  private final boolean returnsRows;

  MariaDbWriteSupport(boolean returnsRows) {
    this.returnsRows = returnsRows;
  }

  @Override
  public WriteBehavior behavior(Connection connection, TableDefinition table) throws SQLException {
    List<String> numbered = new ArrayList<>();
    if (!returnsRows) {
      queryTable(
          connection, AUTO_INCREMENT, table.identity(), row -> numbered.add(row.getString(1)));
    }
    return new WriteBehavior(
        WriteBehavior.Kind.TRIGGERS, numbered.isEmpty() ? "" : numbered.get(0));
  }

  @Override
  public List<TableName> cascadesTo(Connection connection, TableName table) throws SQLException {
    List<TableName> children = new ArrayList<>();
    queryTable(
        connection,
        CASCADES,
        table,
        row -> children.add(new TableName(table.schema(), row.getString(1))));
    return children;
  }

  @Override
  public boolean returnsRows() {
    return returnsRows;
  }

  @Override
  public Sql nextNumber() {
    return Sql.of("NULLIF(LAST_INSERT_ID(0), 0)");
  }

  /** InnoDB reserves the numbers of an insert with a list of rows together, in every lock mode. */
  @Override
  public Sql lastNumbers() {
    return Sql.of("SELECT LAST_INSERT_ID(), @@auto_increment_increment");
  }
}
