package dev.fresnel.internal.dialect;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.error.DataMismatchException;
import dev.fresnel.internal.json.JsonReader;
import dev.fresnel.internal.json.JsonWriter;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.InfiniteDate;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.sql.Array;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Converts values to and from JDBC. A dialect's subclass overrides what its driver does
 * differently.
 */
public class JdbcValueConverter {

  private static final String SET = "set";

  /**
   * Returns the stored form of a cell.
   *
   * @throws DataMismatchException if the cell holds a value that its component cannot
   */
  public @Nullable Object read(ResultSet row, int at, SqlType type) throws SQLException {
    try {
      return cell(row, at, type);
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      throw mismatch(type, e);
    } catch (SQLException e) {
      if (e instanceof SQLDataException || String.valueOf(e.getSQLState()).startsWith("22")) {
        throw mismatch(type, e);
      }
      throw e;
    }
  }

  private static DataMismatchException mismatch(SqlType type, Exception cause) {
    String name = type.column().name();
    DataMismatchException mismatch =
        new DataMismatchException(
            (name.isEmpty() ? "A column" : "The column " + name)
                + " holds a value that is not "
                + type.kind().expected());
    mismatch.initCause(cause);
    return mismatch;
  }

  /** Does the work of {@link #read}, and throws whatever the driver or a conversion throws. */
  protected @Nullable Object cell(ResultSet row, int at, SqlType type) throws SQLException {
    return switch (type.kind()) {
      case RANK -> {
        int position = row.getInt(at);
        yield row.wasNull() ? null : Objects.requireNonNull(type.ranking()).at(position);
      }
      case DURATION -> convert(row.getString(at), Durations::parse);
      case TEXT, ENUM -> text(row.getString(at), type.column());
      case INT -> {
        int value = row.getInt(at);
        yield value == 0 && row.wasNull() ? null : (Object) value;
      }
      case LONG, FLAG -> unlessNull(row, row.getLong(at));
      case BOOLEAN ->
          unlessNull(row, type.column().integral() ? row.getLong(at) != 0 : row.getBoolean(at));
      case FLOAT -> unlessNull(row, row.getFloat(at));
      case DOUBLE ->
          type.column().singlePrecision()
              ? convert(digitsOfFloat(row, at), Double::valueOf)
              : unlessNull(row, row.getDouble(at));
      case DECIMAL -> decimal(row, at, type);
      case BIG_INTEGER -> convert(decimal(row, at, type), BigDecimal::toBigIntegerExact);
      case DATE, TIME, DATE_TIME, INSTANT -> temporal(row, at, type);
      case UUID ->
          type.column().binary() && !type.column().typeName().equals("uuid")
              ? convert(row.getBytes(at), JdbcValueConverter::uuid)
              : convert(row.getString(at), text -> UUID.fromString(text.strip()));
      case JSON -> convert(row.getString(at), Json::parse);
      case BYTES -> row.getBytes(at);
      case ARRAY ->
          nativeArray(type) ? array(row.getArray(at), type) : list(row.getString(at), type);
    };
  }

  /** Whether {@code getBytes} gives a cell's text, in UTF-8 and with no work of the driver's. */
  public boolean sendsUtf8(SqlType type) {
    return false;
  }

  /** Binds a stored value. */
  public void bind(PreparedStatement statement, int at, SqlType type, @Nullable Object value)
      throws SQLException {
    Object plain = value == null ? null : toDriver(type, value);
    if (plain instanceof Integer number) {
      statement.setInt(at, number);
    } else if (plain instanceof Long number) {
      statement.setLong(at, number);
    } else if (plain instanceof String text) {
      statement.setString(at, text);
    } else {
      statement.setObject(at, plain);
    }
  }

  /** What the driver is given for a stored value. Times go as text, which no zone can shift. */
  public Object toDriver(SqlType type, Object value) {
    return switch (type.kind()) {
      case BIG_INTEGER -> value instanceof BigInteger whole ? new BigDecimal(whole) : value;
      case FLOAT, DOUBLE, DECIMAL -> fraction(type, (Number) value);
      case DATE, TIME, DATE_TIME -> type.kind().text(value).replace('T', ' ');
      case INSTANT ->
          StorageType.DATE_TIME
              .text(LocalDateTime.ofInstant((Instant) value, ZoneOffset.UTC))
              .replace('T', ' ');
      case UUID ->
          type.column().binary() && !type.column().typeName().equals("uuid")
              ? bytes((UUID) value)
              : value.toString();
      case RANK -> Objects.requireNonNull(type.ranking()).positionOf(value);
      case DURATION -> Durations.toColumn(type.column(), (Duration) value);
      case JSON -> ((Json) value).text();
      case ARRAY ->
          type.column().typeName().equals(SET)
              ? ((List<?>) value)
                  .stream().map(type.element()::text).collect(Collectors.joining(","))
              : JsonWriter.text(
                  ((List<?>) value)
                      .stream()
                          .map(
                              item ->
                                  item == null || item instanceof Number
                                      ? item
                                      : type.element().print(item))
                          .toList());
      default -> value;
    };
  }

  protected @Nullable BigDecimal decimal(ResultSet row, int at, SqlType type) throws SQLException {
    if (type.column().singlePrecision()) {
      return convert(digitsOfFloat(row, at), digits -> new BigDecimal(digits).stripTrailingZeros());
    }
    BigDecimal value = row.getBigDecimal(at);
    return value != null && type.column().typeName().equals("decfloat")
        ? value.stripTrailingZeros()
        : value;
  }

  /** Reads a float as text, so that 0.1f widens to 0.1 and not to 0.10000000149011612. */
  private static @Nullable String digitsOfFloat(ResultSet row, int at) throws SQLException {
    double wide = row.getDouble(at);
    if (row.wasNull()) {
      return null;
    }
    // A value that is not a float came as text, or from a column that has since been widened.
    return (float) wide == wide ? Float.toString((float) wide) : Double.toString(wide);
  }

  /**
   * Converts a number to its column's precision. One that does not fit a float is sent unchanged.
   */
  private static Number fraction(SqlType type, Number value) {
    if (type.width() == StorageType.FLOAT) {
      float narrow = value.floatValue();
      return Float.isInfinite(narrow) || (narrow == 0 && value.doubleValue() != 0)
          ? value
          : Float.valueOf(narrow);
    }
    return value instanceof Float ? Double.valueOf(value.toString()) : value;
  }

  private static @Nullable String text(@Nullable String cell, ColumnDefinition column) {
    if (cell != null && column.spatial()) {
      throw new IllegalArgumentException("A shape is binary. Map it to byte[]");
    }
    return cell != null && column.padded() ? unpadded(cell) : cell;
  }

  private static String unpadded(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(0, end);
  }

  protected @Nullable Object temporal(ResultSet row, int at, SqlType type) throws SQLException {
    return switch (type.kind()) {
      case DATE -> row.getObject(at, LocalDate.class);
      case TIME -> row.getObject(at, LocalTime.class);
      case DATE_TIME -> row.getObject(at, LocalDateTime.class);
      default ->
          zoned(type)
              ? convert(row.getObject(at, OffsetDateTime.class), JdbcValueConverter::instant)
              : convert(
                  row.getObject(at, LocalDateTime.class), time -> time.toInstant(ZoneOffset.UTC));
    };
  }

  /** Drivers represent infinity as an instant outside the range of dates. */
  private static Object instant(OffsetDateTime time) {
    Instant instant = time.toInstant();
    InfiniteDate end = InfiniteDate.of(instant);
    return end == null ? instant : end.as(StorageType.INSTANT);
  }

  /** Whether a column of instants has a zone. One that has none holds UTC. */
  protected static boolean zoned(SqlType type) {
    String name = type.column().typeName();
    return type.column().untyped()
        || name.contains("timestamptz")
        || name.contains("with time zone");
  }

  /** Reads a time from ISO text with a space or a T, and with or without an offset. */
  protected static Object temporal(String stored, StorageType kind) {
    String text = stored.strip().replace(' ', 'T');
    if (kind == StorageType.TIME) {
      return LocalTime.parse(text);
    }
    LocalDateTime time =
        text.length() <= "yyyy-mm-dd".length()
            ? LocalDate.parse(text).atStartOfDay()
            : text.endsWith("Z")
                    || text.indexOf('+') > 0
                    || text.lastIndexOf('-') > text.indexOf('T')
                ? OffsetDateTime.parse(text).withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime()
                : LocalDateTime.parse(text);
    return temporal(time, kind);
  }

  protected static Object temporal(LocalDateTime utc, StorageType kind) {
    return switch (kind) {
      case DATE -> utc.toLocalDate();
      case TIME -> utc.toLocalTime();
      case INSTANT -> utc.toInstant(ZoneOffset.UTC);
      default -> utc;
    };
  }

  protected static boolean nativeArray(SqlType type) {
    return type.column().jdbcType() == Types.ARRAY;
  }

  protected static <A, B> @Nullable B convert(@Nullable A value, Function<A, B> conversion) {
    return value == null ? null : conversion.apply(value);
  }

  private static @Nullable Object unlessNull(ResultSet row, Object value) throws SQLException {
    return row.wasNull() ? null : value;
  }

  private @Nullable Object array(@Nullable Array array, SqlType type) throws SQLException {
    if (array == null) {
      return null;
    }
    List<@Nullable Object> items = new ArrayList<>();
    try (ResultSet elements = array.getResultSet()) {
      while (elements.next()) {
        items.add(read(elements, 2, type.elementType()));
      }
    }
    return items;
  }

  /** Whether a list is stored as JSON text, and not as an array or a SET. */
  static boolean jsonList(SqlType type) {
    return !nativeArray(type) && !type.column().typeName().equals(SET);
  }

  /** Reads a list from the text of a SET or from JSON. A JSON {@code null} is no list. */
  private static @Nullable Object list(@Nullable String text, SqlType type) {
    Object stored =
        text == null
            ? null
            : jsonList(type)
                ? JsonReader.read(text)
                : text.isEmpty() ? List.of() : List.of(text.split(",", -1));
    if (stored == null) {
      return null;
    }
    List<@Nullable Object> items = new ArrayList<>();
    try {
      for (Object item : (List<?>) StorageType.ARRAY.parse(stored)) {
        items.add(item == null ? null : type.element().parse(item));
      }
    } catch (ClientException e) {
      throw new IllegalArgumentException("Each item must be " + type.element().expected(), e);
    }
    return items;
  }

  private static UUID uuid(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    return new UUID(buffer.getLong(), buffer.getLong());
  }

  private static byte[] bytes(UUID uuid) {
    return ByteBuffer.allocate(16)
        .putLong(uuid.getMostSignificantBits())
        .putLong(uuid.getLeastSignificantBits())
        .array();
  }
}
