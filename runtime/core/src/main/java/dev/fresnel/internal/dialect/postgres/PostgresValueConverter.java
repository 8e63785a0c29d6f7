package dev.fresnel.internal.dialect.postgres;

import dev.fresnel.internal.dialect.JdbcValueConverter;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.InfiniteDate;
import dev.fresnel.internal.value.StorageType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Sends everything but plain text and numbers without a type, so that the server uses the column's
 * type.
 */
final class PostgresValueConverter extends JdbcValueConverter {
  static final String MONEY = "money";
  static final Set<String> PLAIN_TEXT = Set.of("", "varchar", "text");

  /**
   * Money is sent in the format of the server's locale. Its digits and its sign are all that count.
   */
  @Override
  protected @Nullable Object cell(ResultSet row, int at, SqlType type) throws SQLException {
    if (!type.kind().fractional() || !type.column().typeName().equals(MONEY)) {
      return super.cell(row, at, type);
    }
    return convert(
        row.getString(at),
        text -> {
          BigDecimal amount =
              new BigDecimal(new BigInteger(text.replaceAll("\\D", "")), type.column().scale());
          return type.kind()
              .parse(text.contains("-") || text.contains("(") ? amount.negate() : amount);
        });
  }

  /** The server converts no boolean to a number or a bit, and no floating-point number to money. */
  @Override
  public Object toDriver(SqlType type, Object value) {
    if (value instanceof Boolean flag
        && (type.column().integral() || type.column().typeName().equals("bit"))) {
      return flag ? "1" : "0";
    }
    return value instanceof Number && type.column().typeName().equals(MONEY)
        ? new BigDecimal(value.toString())
        : super.toDriver(type, value);
  }

  @Override
  public void bind(PreparedStatement statement, int at, SqlType type, @Nullable Object value)
      throws SQLException {
    if (value == null) {
      statement.setNull(at, Types.OTHER);
    } else if (type.kind() == StorageType.ARRAY && nativeArray(type)) {
      statement.setObject(at, literal(type.elementType(), (List<?>) value), Types.OTHER);
    } else if (value instanceof UUID && type.column().typeName().equals("uuid")) {
      statement.setObject(at, value);
    } else if (toDriver(type, value) instanceof String text && !plainText(type)) {
      boolean zoned = type.kind() == StorageType.INSTANT && InfiniteDate.of(value) == null;
      statement.setObject(at, zoned ? text + "+00" : text, Types.OTHER);
    } else {
      super.bind(statement, at, type, value);
    }
  }

  /** The driver sets the connection's encoding to UTF-8, whatever the database's is. */
  @Override
  public boolean sendsUtf8(SqlType type) {
    return type.kind() == StorageType.TEXT && !type.column().untyped() && plainText(type);
  }

  private static boolean plainText(SqlType type) {
    return (type.kind() == StorageType.TEXT || type.kind() == StorageType.ENUM)
        && PLAIN_TEXT.contains(type.column().typeName());
  }

  /**
   * Names the type of the usual keys. If a statement returns text and has a parameter without a
   * type, the driver does not send it in one round trip with others.
   */
  void bindArray(PreparedStatement statement, int at, SqlType element, Collection<?> items)
      throws SQLException {
    String name = element.column().typeName();
    boolean typed =
        element.kind() == StorageType.UUID
            ? name.equals("uuid")
            : element.kind() == StorageType.TEXT && !name.isEmpty() && plainText(element);
    if (typed) {
      String[] texts = items.stream().map(element.kind()::text).toArray(String[]::new);
      statement.setArray(at, statement.getConnection().createArrayOf(name, texts));
    } else {
      statement.setObject(at, literal(element, items), Types.OTHER);
    }
  }

  String literal(SqlType element, Collection<?> items) {
    StringJoiner array = new StringJoiner(",", "{", "}");
    for (Object item : items) {
      String text =
          item == null
              ? null
              : item instanceof byte[] bytes
                  ? "\\x" + HexFormat.of().formatHex(bytes)
                  : item instanceof Duration || item instanceof Boolean
                      ? toDriver(element, item).toString()
                      : element.kind().text(item);
      array.add(
          text == null ? "NULL" : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
    }
    return array.toString();
  }
}
