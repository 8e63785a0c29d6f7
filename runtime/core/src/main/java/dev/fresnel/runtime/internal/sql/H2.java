package dev.fresnel.runtime.internal.sql;

import dev.fresnel.runtime.internal.value.Kind;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** H2. */
final class H2 extends Dialect {
  /** H2 compares a row with a plain list one entry at a time; only constants go in a sorted set. */
  private static final int LONGEST_LIST = 50;

  private static final int SNAPSHOT = 6;

  H2() {
    super(new Driver());
  }

  @Override
  String fold(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  @Override
  public Sql in(List<Expr> subject, List<List<Object>> tuples) {
    if (tuples.size() <= LONGEST_LIST) {
      return super.in(subject, tuples);
    }
    Storable.check(tuples);
    StringJoiner constants = new StringJoiner(", ");
    for (List<Object> tuple : tuples) {
      StringJoiner parts = new StringJoiner(", ", "(", ")");
      for (int i = 0; i < tuple.size(); i++) {
        parts.add(constant(subject.get(i).type(), tuple.get(i)));
      }
      constants.add(parts.toString());
    }
    return Sql.format("{} IN ({})", row(Expr.sql(subject)), Sql.of(constants.toString()));
  }

  /** Only digits and hexadecimal digits of the value reach the SQL. */
  private String constant(SqlType type, Object stored) {
    Object item = values().toDriver(type, stored);
    if (item instanceof Integer || item instanceof Long) {
      return item.toString();
    }
    if (item instanceof byte[] bytes) {
      return "X'" + HexFormat.of().formatHex(bytes) + "'";
    }
    String name = type.column().typeName();
    String declared =
        switch (type.kind()) {
          case INT, LONG -> "BIGINT";
          case BIG_INTEGER, DECIMAL -> "DECFLOAT";
          case FLOAT -> "REAL";
          case DOUBLE -> "DOUBLE PRECISION";
          case BOOLEAN, DATE -> type.kind().name();
          case TIME -> "TIME(9)";
          case DATE_TIME, INSTANT ->
              item instanceof OffsetDateTime ? "TIMESTAMP(9) WITH TIME ZONE" : "TIMESTAMP(9)";
          default -> name.equals("uuid") || name.equals("varchar_ignorecase") ? name : "VARCHAR";
        };
    // An instant for a column without a zone must not carry one.
    String text =
        item instanceof LocalDateTime time ? Kind.DATE_TIME.text(time) : type.kind().text(stored);
    String hex = HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
    return "CAST(UTF8TOSTRING(X'" + hex + "') AS " + declared + ")";
  }

  @Override
  public Sql identical(Expr subject, Object stored) {
    Sql equal = super.identical(subject, stored);
    return subject.type().column().typeName().equals("varchar_ignorecase")
        ? Sql.format("({} AND {} = {})", equal, asText(subject), text(stored.toString()))
        : equal;
  }

  /** Unlike LOWER, ILIKE does not depend on the JVM's locale. */
  @Override
  public Sql like(Expr subject, TextPattern pattern, boolean ignoreCase) {
    return Sql.format(
        ignoreCase ? "{} ILIKE {} ESCAPE '!'" : "{} LIKE {} ESCAPE '!'",
        subject.sql(),
        text(pattern.toLike()));
  }

  @Override
  public Sql bitAnd(Sql left, Sql right) {
    return Sql.format("BITAND(CAST({} AS BIGINT), CAST({} AS BIGINT))", left, right);
  }

  /** The parser copies the whole statement for each branch. */
  @Override
  public int mostBranches() {
    return 50;
  }

  @Override
  public boolean seeksByRow() {
    return false;
  }

  @Override
  public Sql insertedKeys(Sql insert, List<String> columns) {
    return Sql.format(
        "SELECT {} FROM FINAL TABLE ({})", Sql.of(String.join(", ", columns)), insert);
  }

  @Override
  int snapshotIsolation() {
    return SNAPSHOT;
  }

  /** Takes {@code java.time} values as they are. */
  private static final class Driver extends Values {
    @Override
    Object toDriver(SqlType type, Object value) {
      boolean json = type.column().typeName().equals("json");
      return switch (type.kind()) {
        case DATE, TIME, DATE_TIME, FLOAT -> value;
        case INSTANT ->
            zoned(type)
                ? ((Instant) value).atOffset(ZoneOffset.UTC)
                : LocalDateTime.ofInstant((Instant) value, ZoneOffset.UTC);
        case ARRAY ->
            nativeArray(type)
                ? ((List<?>) value)
                    .stream()
                        .map(item -> item == null ? null : toDriver(type.elementType(), item))
                        .toArray()
                : document(json, super.toDriver(type, value));
        default -> document(json, super.toDriver(type, value));
      };
    }

    /** Text would be stored in a JSON column as one JSON string; bytes are parsed. */
    private static Object document(boolean json, Object value) {
      return json && value instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : value;
    }
  }
}
