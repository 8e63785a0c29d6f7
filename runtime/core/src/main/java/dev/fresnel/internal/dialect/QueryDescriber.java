package dev.fresnel.internal.dialect;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.SqlVariants;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.catalogue.TableKeys;
import dev.fresnel.internal.catalogue.TableName;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Describes the result of the user's query as a table, without reading any of its rows. */
public record QueryDescriber(Dialect dialect) {
  /** The definition's quoted name is the query in brackets, with NULL for its placeholders. */
  public TableDefinition describe(Connection connection, TableName table, SqlVariants query)
      throws SQLException {
    String source =
        "(" + String.join("NULL", query.forDatabase(dialect.expressions().names()).pieces()) + ")";
    List<ColumnDefinition> columns = new ArrayList<>();
    Connection own = connection.getMetaData().getConnection();
    try (PreparedStatement statement =
            own.prepareStatement("SELECT * FROM " + source + " q WHERE 1 = 0");
        ResultSet none = statement.executeQuery()) {
      ResultSetMetaData result = none.getMetaData();
      for (int at = 1; at <= result.getColumnCount(); at++) {
        columns.add(column(result, at));
      }
    }
    return new TableDefinition(table, source, columns, true, TableKeys.NONE);
  }

  private ColumnDefinition column(ResultSetMetaData result, int at) throws SQLException {
    String name = result.getColumnLabel(at);
    // PostgreSQL's driver calls a generated integer a serial, which is not the name of a type.
    String type =
        result
            .getColumnTypeName(at)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(small|big)?serial$", "$1int");
    return new ColumnDefinition(
        name,
        dialect.quote(name),
        type,
        dialect.expressions().describesResults() ? result.getColumnType(at) : Types.NULL,
        result.getPrecision(at),
        result.getScale(at),
        true,
        false,
        "",
        type,
        Set.of());
  }
}
