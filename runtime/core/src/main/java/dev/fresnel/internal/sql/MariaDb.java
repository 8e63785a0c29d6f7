package dev.fresnel.internal.sql;

import dev.fresnel.internal.value.Infinity;
import dev.fresnel.internal.value.Kind;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The dialect of MariaDB and MySQL. */
final class MariaDb extends Dialect {

  private static final int SHORTEST_WORD = 3;
  private static final Set<String> STOP_WORDS =
      Set.of(
          "about", "are", "com", "for", "from", "how", "that", "the", "this", "und", "was", "what",
          "when", "where", "who", "will", "with", "www");

  private final boolean returning;

  MariaDb(boolean returning) {
    super(new Driver(), new Transactions(Connection.TRANSACTION_REPEATABLE_READ));
    this.returning = returning;
  }

  @Override
  String quote(String name) {
    return '`' + name.replace("`", "``") + '`';
  }

  @Override
  @Nullable StoredTable describe(Connection connection, TableName table) throws SQLException {
    return new MariaDbCatalogue(connection, this).describe(table);
  }

  @Override
  public boolean holds(StoredColumn column, Kind kind) {
    return super.holds(column, kind)
        && !(kind == Kind.INSTANT && column.typeName().equals(MariaDbCatalogue.SHIFTED));
  }

  /**
   * Sorts a FLOAT as a DOUBLE. It would otherwise be read back rounded, and never equal its cursor.
   */
  @Override
  public Expr sortable(Expr value) {
    if (value.kind().fractional() && value.type().width() == Kind.FLOAT) {
      return new Expr(asDouble(value.sql()), SqlType.of(Kind.DOUBLE), value.nullable());
    }
    return super.sortable(listed(value) ? value.readAs(Kind.ENUM) : value);
  }

  /** Converts only ENUM and SET columns, so that other text can still use its index. */
  @Override
  Sql asText(Expr value) {
    return listed(value) ? Sql.format("CONCAT({})", value.sql()) : value.sql();
  }

  /** Whether this is an ENUM or a SET, which sorts by position but compares as text. */
  private static boolean listed(Expr value) {
    String type = value.type().column().typeName();
    return type.equals("enum") || type.equals("set");
  }

  @Override
  public Sql asDouble(Sql number) {
    return Sql.format("CAST({} AS DOUBLE)", number);
  }

  @Override
  Sql sameText(Expr subject, Sql text) {
    return Sql.format(
        "CAST(CONVERT({} USING utf8mb4) AS BINARY) = CAST({} AS BINARY)", subject.sql(), text);
  }

  @Override
  public Expr collated(Expr text, List<String> collations) {
    String chosen =
        collations.stream()
            .filter(each -> each.startsWith("utf8mb4_"))
            .findFirst()
            .orElse("utf8mb4_general_ci");
    return text.as(
        Sql.format("(CONVERT({} USING utf8mb4) COLLATE {})", text.sql(), Sql.of(quote(chosen))));
  }

  /** Ignores case under a binary collation, so that accents still count. */
  @Override
  public Sql like(Expr subject, TextPattern pattern, boolean ignoreCase) {
    return super.like(
        ignoreCase
            ? subject.as(Sql.format("CONVERT({} USING utf8mb4) COLLATE utf8mb4_bin", subject.sql()))
            : subject,
        pattern,
        ignoreCase);
  }

  /** Casts the result, since the operator is unsigned here and signed on the other databases. */
  @Override
  public Sql bitAnd(Sql left, Sql right) {
    return Sql.format("CAST({} & {} AS SIGNED)", left, right);
  }

  @Override
  public Sql fullText(List<Expr> columns, String text, String language) {
    // The index leaves out short and common words, so they are searched for with LIKE instead.
    Map<Boolean, List<String>> indexed =
        words(text).stream()
            .collect(
                Collectors.partitioningBy(
                    word ->
                        word.length() >= SHORTEST_WORD
                            && !STOP_WORDS.contains(word.toLowerCase(Locale.ROOT))));
    String required =
        indexed.getOrDefault(true, List.of()).stream()
            .map(word -> "+\"" + word + '"')
            .collect(Collectors.joining(" "));
    String others = String.join(" ", indexed.getOrDefault(false, List.of()));
    if (required.isEmpty()) {
      return super.fullText(columns, others, language);
    }
    Sql match =
        Sql.format(
            "MATCH ({}) AGAINST ({} IN BOOLEAN MODE)",
            Sql.join(", ", Expr.sql(columns)),
            text(required));
    return others.isEmpty()
        ? match
        : Sql.and(List.of(match, super.fullText(columns, others, language)));
  }

  @Override
  Sql locate(Sql separator, Sql key, Sql list) {
    return Sql.format(
        "LOCATE(CAST(CONCAT({}, {}, {}) AS BINARY), CAST({} AS BINARY))",
        separator,
        key,
        separator,
        list);
  }

  /** There is no limit, since the drivers put the values into the statement's text. */
  @Override
  int mostParameters() {
    return Integer.MAX_VALUE;
  }

  @Override
  public boolean seeksByRow() {
    return false;
  }

  /** NULL is the smallest value here, and there is no NULLS FIRST. */
  @Override
  public Sql orderBy(OrderTerm term) {
    Sql value = term.value().sql();
    Sql plain = term.descending() ? Sql.format("{} DESC", value) : value;
    if (!term.value().nullable() || term.nullsFirst() != term.descending()) {
      return plain;
    }
    return Sql.format(
        term.nullsFirst() ? "({}) IS NOT NULL, {}" : "({}) IS NULL, {}", value, plain);
  }

  @Override
  public Sql random() {
    return Sql.of("RAND()");
  }

  @Override
  public String defaultValues() {
    return " () VALUES ()";
  }

  @Override
  public boolean returnsKeys() {
    return returning;
  }

  @Override
  public Sql insertedKeys(Sql insert, List<String> columns) {
    return returning ? super.insertedKeys(insert, columns) : Sql.of("SELECT LAST_INSERT_ID()");
  }

  /** Uses the error code, since most violations share one SQLSTATE here. */
  @Override
  @Nullable Rejection rejection(SQLException e) {
    return switch (e.getErrorCode()) {
      case 1062, 1586 -> Rejection.DUPLICATE;
      case 1216, 1217, 1451, 1452 -> Rejection.FOREIGN_KEY;
      case 1265, 1364, 1366, 3819 -> Rejection.VALUE;
      case 1020 -> Rejection.CONTENTION;
      case 1205 -> Rejection.BUSY;
      case 1044, 1142, 1143, 1370 -> Rejection.FORBIDDEN;
      default -> super.rejection(e);
    };
  }

  /** Also covers text that the column's character set cannot represent. */
  @Override
  boolean refusedValue(SQLException e) {
    return super.refusedValue(e) || Set.of(1267, 1270, 1271, 1366).contains(e.getErrorCode());
  }

  private static final class Driver extends Values {
    @Override
    Object toDriver(SqlType type, Object value) {
      Infinity end = Infinity.of(value);
      if (end != null) {
        return end == Infinity.PAST ? "0000-00-00" : "9999-12-31 23:59:59.999999";
      }
      Object plain = super.toDriver(type, value);
      // The server widens a FLOAT to a double before it compares it.
      return plain instanceof Float narrow ? (Object) narrow.doubleValue() : plain;
    }

    /**
     * Reads the date and the time separately, since the drivers shift a timestamp by the JVM's
     * zone.
     */
    @Override
    @Nullable Object temporal(ResultSet row, int at, SqlType type) throws SQLException {
      if (type.kind() == Kind.TIME) {
        return super.temporal(row, at, type);
      }
      LocalDate date = row.getObject(at, LocalDate.class);
      if (date == null) {
        // The driver also gives null for a zero date, but filters do not treat that as NULL.
        return row.getString(at) == null ? null : Infinity.PAST.as(type.kind());
      }
      return type.kind() == Kind.DATE
          ? date
          : temporal(date.atTime(row.getObject(at, LocalTime.class)), type.kind());
    }
  }
}
