package dev.fresnel.runtime.internal.sql;

import dev.fresnel.runtime.internal.value.Kind;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** PostgreSQL. Lists go as one array, so a statement's text does not depend on their length. */
final class Postgres extends Dialect {
  private static final Set<String> PLAIN_TEXT = Set.of("", "varchar", "text");
  private static final Map<String, String> SERIALS =
      Map.of("smallserial", "int2", "serial", "int4", "bigserial", "int8");

  Postgres() {
    super(new Driver());
  }

  @Override
  String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  @Override
  List<String> defaultSchemas(Connection connection) throws SQLException {
    try (PreparedStatement path =
            connection
                .getMetaData()
                .getConnection()
                .prepareStatement("SELECT unnest(current_schemas(true))");
        ResultSet rows = path.executeQuery()) {
      List<String> schemas = new ArrayList<>();
      while (rows.next()) {
        schemas.add(rows.getString(1));
      }
      return schemas;
    }
  }

  @Override
  Sql asText(Expr value) {
    return Sql.format("CAST({} AS text)", value.sql());
  }

  /**
   * PostgreSQL plans a statement with a bound LIMIT anew on every run. That pays only where other
   * parameters may call for another plan.
   */
  @Override
  public Sql soleLimit(long rows) {
    return Sql.of(Long.toString(rows));
  }

  /** A bare NULL would be text, which a union cannot match with the other branches. */
  @Override
  public Sql nullLike(StoredTable table, StoredColumn column) {
    return Sql.of("(SELECT n." + column.quoted() + " FROM " + table.quoted() + " n WHERE FALSE)");
  }

  @Override
  public Sql in(Expr subject, Collection<Object> candidates) {
    return Sql.format("{} = ANY({})", subject.sql(), array(subject.type(), candidates));
  }

  @Override
  public Sql in(List<Expr> subject, List<List<Object>> tuples) {
    List<Sql> arrays = new ArrayList<>();
    for (int i = 0; i < subject.size(); i++) {
      int part = i;
      SqlType type = subject.get(i).type();
      String name = type.column().typeName();
      String element =
          type.kind() == Kind.INT || type.kind() == Kind.LONG
              ? "int8"
              : name.startsWith("\"") ? name : quote(SERIALS.getOrDefault(name, name));
      Sql array = array(type, tuples.stream().map(tuple -> tuple.get(part)).toList());
      arrays.add(Sql.format("CAST({} AS {}[])", array, Sql.of(element)));
    }
    return Sql.format(
        "{} IN (SELECT * FROM unnest({}))", row(Expr.sql(subject)), Sql.join(", ", arrays));
  }

  /** Numbers go in binary and in the column's own width, which lets the server hash a long list. */
  private Sql array(SqlType type, Collection<Object> items) {
    if (type.kind() != Kind.INT && type.kind() != Kind.LONG) {
      Storable.check(items);
      return Sql.parameter(
          items,
          (statement, at) -> statement.setObject(at, Driver.literal(type, items), Types.OTHER));
    }
    long[] wide = new long[items.size()];
    int[] narrow = new int[wide.length];
    boolean fits = type.column().jdbcType() == Types.INTEGER;
    int i = 0;
    for (Object item : items) {
      wide[i] = ((Number) item).longValue();
      narrow[i] = (int) wide[i];
      fits &= narrow[i] == wide[i];
      i++;
    }
    Object numbers = fits ? narrow : wide;
    return Sql.parameter(items, (statement, at) -> statement.setObject(at, numbers));
  }

  @Override
  public Sql identical(Expr subject, Object stored) {
    Sql equal = super.identical(subject, stored);
    return subject.type().column().typeName().contains("citext")
        ? Sql.format("({} AND {} = {})", equal, asText(subject), text(stored.toString()))
        : equal;
  }

  @Override
  public Expr aggregable(Expr value) {
    return switch (value.kind()) {
      case BOOLEAN ->
          new Expr(
              Sql.format("CAST({} AS int)", value.sql()), SqlType.of(Kind.INT), value.nullable());
      case UUID ->
          new Expr(
              Sql.format("({} COLLATE \"C\")", asText(value)),
              SqlType.of(Kind.TEXT),
              value.nullable());
      default -> value;
    };
  }

  @Override
  public Sql like(Expr subject, TextPattern pattern, boolean ignoreCase) {
    String name = subject.type().column().typeName();
    boolean plain = PLAIN_TEXT.contains(name);
    return super.like(
        plain ? subject : subject.as(asText(subject)),
        pattern,
        ignoreCase || name.contains("citext"));
  }

  /** The language is written out, not bound, so that the expression matches that of an index. */
  @Override
  public Sql fullText(List<Expr> columns, String text, String language) {
    Sql configuration = Sql.of("'" + language.replace("'", "''") + "'");
    Sql document =
        Sql.join(
            " || ' ' || ",
            columns.stream().map(column -> Sql.format("coalesce({}, '')", column.sql())).toList());
    return Sql.format(
        "to_tsvector({}, {}) @@ plainto_tsquery({}, {})",
        configuration,
        document,
        configuration,
        text(text));
  }

  /** The stronger lock would also hold up inserts that refer to the row. */
  @Override
  public String forUpdate() {
    return " FOR NO KEY UPDATE";
  }

  /**
   * After a failed statement, the server answers a commit by rolling back, and without an error.
   */
  @Override
  void confirmTransaction(Connection connection) throws SQLException {
    try (PreparedStatement probe =
        connection.getMetaData().getConnection().prepareStatement("SELECT 1")) {
      probe.execute();
    }
  }

  /** Also a value that is too long for an index on its column. */
  @Override
  @Nullable Rejection rejection(SQLException e) {
    return "54000".equals(e.getSQLState()) ? Rejection.VALUE : super.rejection(e);
  }

  @Override
  boolean streamsOnlyInTransaction() {
    return true;
  }

  /** Sends all but plain text and numbers without a type, so that the column's own applies. */
  private static final class Driver extends Values {
    @Override
    public void bind(PreparedStatement statement, int at, SqlType type, @Nullable Object value)
        throws SQLException {
      if (value == null) {
        statement.setNull(at, Types.OTHER);
      } else if (type.kind() == Kind.FLOAT) {
        statement.setFloat(at, ((Number) value).floatValue());
      } else if (type.kind() == Kind.ARRAY && nativeArray(type)) {
        statement.setObject(at, literal(type.elementType(), (List<?>) value), Types.OTHER);
      } else if (toDriver(type, value) instanceof String text && !plainText(type)) {
        statement.setObject(at, type.kind() == Kind.INSTANT ? text + "+00" : text, Types.OTHER);
      } else {
        super.bind(statement, at, type, value);
      }
    }

    /** The driver sets the connection's encoding to UTF-8, whatever the database's is. */
    @Override
    public boolean sendsUtf8(SqlType type) {
      return type.kind() == Kind.TEXT && !type.column().untyped() && plainText(type);
    }

    private static boolean plainText(SqlType type) {
      return (type.kind() == Kind.TEXT || type.kind() == Kind.ENUM)
          && PLAIN_TEXT.contains(type.column().typeName());
    }

    static String literal(SqlType element, Collection<?> items) {
      StringJoiner array = new StringJoiner(",", "{", "}");
      for (Object item : items) {
        String text =
            item == null
                ? null
                : item instanceof byte[] bytes
                    ? "\\x" + HexFormat.of().formatHex(bytes)
                    : element.kind().text(item);
        array.add(
            text == null ? "NULL" : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
      }
      return array.toString();
    }
  }

  @Override
  boolean collatesColumns() {
    return true;
  }

  @Override
  public Expr collated(Expr text, List<String> collations) {
    String chosen = collations.get(0).isEmpty() ? "default" : collations.get(0);
    return text.as(Sql.format("({} COLLATE {})", asText(text), Sql.of(quote(chosen))));
  }

  @Override
  public boolean indexesNullsLast() {
    return true;
  }
}
