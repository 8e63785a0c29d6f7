package dev.fresnel.internal.dialect;

import dev.fresnel.internal.json.JsonWriter;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.Json;
import java.sql.Types;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a database looks into JSON documents and lists. A dialect supplies a few small steps, from
 * which the filters are built, so that they mean the same everywhere. It overrides a whole filter
 * only where it has an operator that an index supports.
 */
public abstract class JsonSyntax {
  private static final Pattern PLAIN_KEY = Pattern.compile("\\w+");

  /** The types of JSON values, apart from null. */
  public enum JsonKind {
    STRING,
    NUMBER,
    BOOLEAN,
    OBJECT,
    ARRAY
  }

  /**
   * A key of an object.
   *
   * @param declared whether it comes from a record in the user's code, and so never from a client
   */
  public record ObjectKey(String text, boolean declared) {}

  protected final Dialect dialect;

  protected JsonSyntax(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Converts a column to the form that the other methods take. */
  public Sql document(SqlExpression column) {
    return column.sql();
  }

  /** The value of a key. It is NULL if the key is missing, or if this is not an object. */
  public abstract Sql member(Sql json, ObjectKey key);

  /** The element at a position of an array, or else the value of the key with those digits. */
  public abstract Sql memberOrElement(Sql json, int position);

  /** Whether a value is of a type. */
  public abstract Sql is(Sql json, JsonKind kind);

  /** Whether a value is JSON's null or SQL's NULL. */
  public abstract Sql isNull(Sql json);

  /** Whether a value is {@code true}. */
  public abstract Sql isTrue(Sql json);

  /** The characters of a value that is a string. Different strings are unequal. */
  public abstract Sql text(Sql json);

  /** The exact value of a value that is a number. */
  public abstract Sql number(Sql json);

  /** Converts text in ISO 8601 to an instant. */
  public abstract Sql instant(Sql text);

  /** Whether a value is an array without elements. */
  public abstract Sql isEmptyArray(Sql json);

  /** Whether a value is an array in which some {@link #element} meets a condition. */
  public abstract Sql anyElement(Sql json, String alias, Sql condition);

  /** The current element, inside {@link #anyElement} with the same array and alias. */
  public abstract Sql element(Sql json, String alias);

  /** Whether a value is an object that has a key. */
  public Sql hasKey(Sql json, String key) {
    return Sql.format("{} IS NOT NULL", member(json, new ObjectKey(key, false)));
  }

  /** Whether a document contains another, or null if the database has no such operator. */
  public @Nullable Sql contains(Sql json, Json part) {
    return null;
  }

  /**
   * Whether a list column has all or any of some stored values, of which there is at least one.
   * Returns null if the column holds a JSON array, and no operator is better than {@link
   * #anyElement}.
   */
  public @Nullable Sql hasElements(SqlExpression list, boolean all, List<Object> stored) {
    return null;
  }

  /** Whether a list column is empty. */
  public Sql isEmptyList(SqlExpression list) {
    return isNativeArray(list)
        ? Sql.format("CARDINALITY({}) = 0", list.sql())
        : isEmptyArray(document(list));
  }

  protected static boolean isNativeArray(SqlExpression list) {
    return list.type().column().jdbcType() == Types.ARRAY;
  }

  /**
   * Whether equal elements of a list always have equal JSON, which times and fractions need not.
   */
  protected static boolean hasOneSpelling(SqlExpression list) {
    StorageType element = list.type().element();
    return element.integral() || element == StorageType.TEXT || element == StorageType.ENUM;
  }

  protected static Sql combine(boolean all, List<Object> stored, Function<Object, Sql> test) {
    List<Sql> tests = stored.stream().map(test).toList();
    return all ? Sql.and(tests) : Sql.or(tests);
  }

  /** Binds a text. */
  protected final Sql bound(String text) {
    return dialect.text(text);
  }

  /**
   * Returns a text that is made from a key. A declared key is written out, so that GROUP BY and
   * indexes recognise the expression. Any other is bound.
   */
  protected final Sql spelling(ObjectKey key, String text) {
    return key.declared() && PLAIN_KEY.matcher(key.text()).matches()
        ? Sql.of("'" + text + "'")
        : bound(text);
  }

  /** The SQL/JSON path of one key, in which quotes and backslashes are escaped. */
  protected static String path(ObjectKey key) {
    return "$." + JsonWriter.text(key.text());
  }
}
