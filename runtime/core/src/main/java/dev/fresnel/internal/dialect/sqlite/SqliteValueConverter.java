package dev.fresnel.internal.dialect.sqlite;

import dev.fresnel.internal.dialect.Durations;
import dev.fresnel.internal.dialect.JdbcValueConverter;
import dev.fresnel.internal.sql.SqlType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Values on SQLite, where any column holds anything. The driver would make up a zero for what it
 * cannot convert, so cells are read as they are.
 */
final class SqliteValueConverter extends JdbcValueConverter {
  /** The digits that survive a double. */
  private static final MathContext SURE_DIGITS = new MathContext(15);

  @Override
  protected @Nullable Object cell(ResultSet row, int at, SqlType type) throws SQLException {
    return switch (type.kind()) {
      case INT ->
          convert(
              row.getObject(at),
              cell -> cell instanceof Integer ? cell : (Object) Math.toIntExact(whole(cell)));
      case LONG, FLAG -> convert(row.getObject(at), SqliteValueConverter::whole);
      case BOOLEAN -> convert(row.getObject(at), cell -> whole(cell) != 0);
      case FLOAT -> convert(row.getObject(at), cell -> number(cell).floatValue());
      case DOUBLE -> convert(row.getObject(at), cell -> number(cell).doubleValue());
      case DURATION -> convert(row.getObject(at), cell -> Durations.parse(cell.toString()));
      default -> super.cell(row, at, type);
    };
  }

  private static long whole(Object cell) {
    return cell instanceof Integer || cell instanceof Long
        ? ((Number) cell).longValue()
        : new BigDecimal(cell.toString()).longValueExact();
  }

  private static Number number(Object cell) {
    return cell instanceof Number number ? number : new BigDecimal(cell.toString());
  }

  @Override
  public Object toDriver(SqlType type, Object value) {
    Object plain = super.toDriver(type, value);
    if (plain instanceof Float narrow) {
      return Double.valueOf(narrow.toString());
    }
    return plain instanceof BigDecimal exact ? exact.toPlainString() : plain;
  }

  /** Restores the decimal places that the column declares. */
  @Override
  protected @Nullable BigDecimal decimal(ResultSet row, int at, SqlType type) throws SQLException {
    Object cell = row.getObject(at);
    if (cell == null) {
      return null;
    }
    BigDecimal value =
        cell instanceof Double near
            ? BigDecimal.valueOf(near).round(SURE_DIGITS).stripTrailingZeros()
            : new BigDecimal(cell.toString());
    int scale = type.column().scale();
    return scale > 0
        ? value.setScale(scale, RoundingMode.HALF_UP)
        : value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
  }

  /** A REAL is refused: it may count days or seconds, and filters would not agree on which. */
  @Override
  protected @Nullable Object temporal(ResultSet row, int at, SqlType type) throws SQLException {
    return convert(
        row.getObject(at),
        cell ->
            cell instanceof Integer || cell instanceof Long
                ? temporal(
                    LocalDateTime.ofInstant(Instant.ofEpochMilli(whole(cell)), ZoneOffset.UTC),
                    type.kind())
                : temporal(cell.toString(), type.kind()));
  }
}
