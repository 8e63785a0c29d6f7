package dev.fresnel.runtime.internal.value;

import dev.fresnel.runtime.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;

/** The built-in scalar types. */
public final class Scalars {
  public static final ValueType<String> STRING = new Plain<>(Kind.TEXT);
  public static final ValueType<Boolean> BOOLEAN = new Plain<>(Kind.BOOLEAN);
  public static final ValueType<Integer> INT = new Plain<>(Kind.INT);
  public static final ValueType<Short> SHORT = INT.map(Scalars::narrow, Short::intValue);
  public static final ValueType<Long> LONG = new Plain<>(Kind.LONG);
  public static final ValueType<BigInteger> BIG_INTEGER = new Plain<>(Kind.BIG_INTEGER);
  public static final ValueType<BigDecimal> DECIMAL = new Plain<>(Kind.DECIMAL);
  public static final ValueType<Float> FLOAT = new Plain<>(Kind.FLOAT);
  public static final ValueType<Double> DOUBLE = new Plain<>(Kind.DOUBLE);
  public static final ValueType<LocalDate> DATE = new Plain<>(Kind.DATE);
  public static final ValueType<LocalTime> TIME = new Plain<>(Kind.TIME);
  public static final ValueType<LocalDateTime> DATE_TIME = new Plain<>(Kind.DATE_TIME);
  public static final ValueType<Instant> INSTANT = new Plain<>(Kind.INSTANT);
  public static final ValueType<OffsetDateTime> OFFSET_DATE_TIME =
      INSTANT.map(instant -> instant.atOffset(ZoneOffset.UTC), OffsetDateTime::toInstant);
  public static final ValueType<java.util.UUID> UUID = new Plain<>(Kind.UUID);
  public static final ValueType<Json> JSON = new Plain<>(Kind.JSON);
  public static final ValueType<Map<String, Object>> JSON_OBJECT =
      JSON.map(Scalars::object, Json::of);
  public static final ValueType<byte[]> BYTES = new Plain<>(Kind.BYTES);

  private Scalars() {}

  /** The type of a value that comes without one, in raw SQL. */
  public static ValueType<?> typeOf(Object value) {
    if (value instanceof String) return STRING;
    if (value instanceof Boolean) return BOOLEAN;
    if (value instanceof Integer) return INT;
    if (value instanceof Short) return SHORT;
    if (value instanceof Long) return LONG;
    if (value instanceof BigInteger) return BIG_INTEGER;
    if (value instanceof BigDecimal) return DECIMAL;
    if (value instanceof Float) return FLOAT;
    if (value instanceof Double) return DOUBLE;
    if (value instanceof LocalDate) return DATE;
    if (value instanceof LocalTime) return TIME;
    if (value instanceof LocalDateTime) return DATE_TIME;
    if (value instanceof Instant) return INSTANT;
    if (value instanceof OffsetDateTime) return OFFSET_DATE_TIME;
    if (value instanceof java.util.UUID) return UUID;
    if (value instanceof Json) return JSON;
    if (value instanceof byte[]) return BYTES;
    throw new IllegalArgumentException(
        "Raw SQL cannot bind a "
            + value.getClass().getName()
            + "; pass the value that the column stores");
  }

  private static Short narrow(Integer value) {
    if (value.intValue() != value.shortValue()) {
      throw new IllegalArgumentException("it is not a whole number of 16 bits");
    }
    return value.shortValue();
  }

  @SuppressWarnings("unchecked") // the keys of parsed JSON are strings
  private static Map<String, Object> object(Json json) {
    if (json.value() instanceof Map<?, ?> entries) {
      return (Map<String, Object>) entries;
    }
    throw new IllegalArgumentException("it is not a JSON object");
  }

  private static final class Plain<T> extends ValueType<T> {
    Plain(Kind kind) {
      super(kind);
    }

    @Override
    @SuppressWarnings("unchecked") // T is the class of the kind
    public T fromStored(Object stored) {
      return (T) stored;
    }

    @Override
    public Object toStored(T value) {
      return value;
    }
  }
}
