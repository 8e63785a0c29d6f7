package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * The Java types that are scalars from the start. Each is named as its constant in the runtime's
 * {@code Scalars}.
 */
public enum BuiltinScalar implements LeafType {
  STRING(String.class, "String", ValueCategory.TEXT),
  BOOLEAN(Boolean.class, "Boolean", ValueCategory.BOOLEAN),
  INT(Integer.class, "Int", ValueCategory.INTEGER),
  SHORT(Short.class, "Int", ValueCategory.INTEGER),
  LONG(Long.class, "BigInt", ValueCategory.INTEGER),
  BIG_INTEGER(BigInteger.class, "BigInt", ValueCategory.NUMBER),
  DECIMAL(BigDecimal.class, "Decimal", ValueCategory.NUMBER),
  DOUBLE(Double.class, "Float", ValueCategory.NUMBER),
  FLOAT(Float.class, "Float", ValueCategory.NUMBER),
  DATE(LocalDate.class, "Date", ValueCategory.TEMPORAL),
  TIME(LocalTime.class, "LocalTime", ValueCategory.TEMPORAL),
  DATE_TIME(LocalDateTime.class, "LocalDateTime", ValueCategory.TEMPORAL),
  INSTANT(Instant.class, "DateTime", ValueCategory.TEMPORAL),
  OFFSET_DATE_TIME(OffsetDateTime.class, "DateTime", ValueCategory.TEMPORAL),
  UUID(java.util.UUID.class, "UUID", ValueCategory.SYMBOL),
  JSON(ClassName.get("dev.fresnel.runtime", "Json"), "JSON", ValueCategory.OPAQUE),
  JSON_OBJECT(
      ParameterizedTypeName.get(Map.class, String.class, Object.class),
      "JSON",
      ValueCategory.OPAQUE),
  BYTES(byte[].class, "Base64", ValueCategory.OPAQUE);

  private static final Map<String, String> DESCRIPTIONS =
      Map.of(
          "BigInt",
              "A whole number of any size. It is returned as a string, and taken as a string or a"
                  + " number.",
          "Decimal",
              "An exact decimal number. It is returned as a string, and taken as a string or a"
                  + " number.",
          "Date", "A date in ISO 8601, such as `2024-02-29`.",
          "LocalTime", "A time of day in ISO 8601, without a zone, such as `13:45:00`.",
          "LocalDateTime",
              "A date and time in ISO 8601, without a zone, such as `2024-02-29T13:45:00`.",
          "DateTime",
              "An instant in RFC 3339, such as `2024-02-29T13:45:00Z`. It is returned in UTC.",
          "UUID", "A UUID, such as `123e4567-e89b-12d3-a456-426614174000`.",
          "JSON", "Any JSON value.",
          "Base64", "Binary data in Base64.");

  @SuppressWarnings("ImmutableEnumChecker") // type names are immutable
  private final TypeName java;

  private final String graphQL;
  private final ValueCategory category;

  BuiltinScalar(Class<?> java, String graphQL, ValueCategory nature) {
    this(TypeName.get(java), graphQL, nature);
  }

  BuiltinScalar(TypeName java, String graphQL, ValueCategory nature) {
    this.java = java;
    this.graphQL = graphQL;
    this.category = nature;
  }

  public static Optional<BuiltinScalar> of(TypeName boxed) {
    return Arrays.stream(values()).filter(each -> each.java.equals(boxed)).findFirst();
  }

  /** The first of the Java types that share this one's scalar. */
  public BuiltinScalar primary() {
    return Arrays.stream(values())
        .filter(each -> each.graphQL.equals(graphQL))
        .findFirst()
        .orElseThrow();
  }

  /** The description of a scalar that the schema must declare; none for GraphQL's own. */
  public Optional<String> description() {
    return Optional.ofNullable(DESCRIPTIONS.get(graphQL));
  }

  @Override
  public TypeName java() {
    return java;
  }

  @Override
  public String graphQL() {
    return graphQL;
  }

  @Override
  public ValueCategory category() {
    return category;
  }

  @Override
  public LeafType base() {
    return this;
  }
}
