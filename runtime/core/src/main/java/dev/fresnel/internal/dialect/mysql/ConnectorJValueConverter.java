package dev.fresnel.internal.dialect.mysql;

import dev.fresnel.internal.dialect.mariadb.MariaDbValueConverter;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.InfiniteDate;
import dev.fresnel.internal.value.StorageType;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Converts values to and from Connector/J. */
public final class ConnectorJValueConverter extends MariaDbValueConverter {
  /**
   * Reads dates as text. The driver's objects depend on the options for time zones, and it throws
   * an exception for a zero date.
   */
  @Override
  protected @Nullable Object temporal(ResultSet row, int at, SqlType type) throws SQLException {
    if (type.kind() == StorageType.TIME) {
      return super.temporal(row, at, type);
    }
    return convert(
        row.getString(at),
        text ->
            text.startsWith(ZERO_DATE)
                ? InfiniteDate.PAST.as(type.kind())
                : temporal(text, type.kind()));
  }
}
