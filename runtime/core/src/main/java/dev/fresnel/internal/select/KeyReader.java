package dev.fresnel.internal.select;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.sql.SqlExpression;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads keys from result sets, in the form that {@link RowKeys} gives them. */
public final class KeyReader {
  private KeyReader() {}

  /** Reads the key in the first columns of the current row. It is null if any part is NULL. */
  public static @Nullable Object read(
      ResultSet result, Dialect dialect, List<SqlExpression> columns) throws SQLException {
    List<@Nullable Object> parts = new ArrayList<>(columns.size());
    for (SqlExpression column : columns) {
      parts.add(dialect.values().read(result, parts.size() + 1, column.type()));
    }
    return RowKeys.of(parts);
  }
}
