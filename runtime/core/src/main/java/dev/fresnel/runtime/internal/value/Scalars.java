package dev.fresnel.runtime.internal.value;

import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.codegen.ValueDef;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Map;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Scalars {
  public static final ValueType<String> STRING = new ValueType<>(ValueDef.STRING);
  public static final ValueType<Boolean> BOOLEAN = new ValueType<>(ValueDef.BOOLEAN);
  public static final ValueType<Integer> INT = new ValueType<>(ValueDef.INT);
  public static final ValueType<Short> SHORT = new ValueType<>(ValueDef.SHORT);
  public static final ValueType<Long> LONG = new ValueType<>(ValueDef.LONG);
  public static final ValueType<BigInteger> BIG_INTEGER = new ValueType<>(ValueDef.BIG_INTEGER);
  public static final ValueType<BigDecimal> DECIMAL = new ValueType<>(ValueDef.DECIMAL);
  public static final ValueType<Float> FLOAT = new ValueType<>(ValueDef.FLOAT);
  public static final ValueType<Double> DOUBLE = new ValueType<>(ValueDef.DOUBLE);
  public static final ValueType<LocalDate> DATE = new ValueType<>(ValueDef.DATE);
  public static final ValueType<LocalTime> TIME = new ValueType<>(ValueDef.TIME);
  public static final ValueType<LocalDateTime> DATE_TIME = new ValueType<>(ValueDef.DATE_TIME);
  public static final ValueType<Instant> INSTANT = new ValueType<>(ValueDef.INSTANT);
  public static final ValueType<OffsetDateTime> OFFSET_DATE_TIME =
      new ValueType<>(ValueDef.OFFSET_DATE_TIME);
  public static final ValueType<java.util.UUID> UUID = new ValueType<>(ValueDef.UUID);
  public static final ValueType<Json> JSON = new ValueType<>(ValueDef.JSON);
  public static final ValueType<Map<String, Object>> JSON_OBJECT =
      new ValueType<>(ValueDef.JSON_OBJECT);
  public static final ValueType<byte[]> BYTES = new ValueType<>(ValueDef.BYTES);

  private Scalars() {}
}
