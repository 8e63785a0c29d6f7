package dev.fresnel.internal.dialect;

import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.TimePeriod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a database writes the casts of computed fields, and the arithmetic on times that grouping
 * needs. A <em>timestamp</em> here is a date and time without a zone.
 */
public abstract class ExpressionSyntax {
  /** A duration as a number of seconds. */
  public static final SqlType SECONDS = Durations.seconds(Sql.NULL, 9, true).type();

  protected static final SqlType INTERVAL = Durations.interval(Sql.NULL, true).type();

  private final List<String> names;

  /** Takes the elements of {@code @Computed} that apply to this database, the best first. */
  protected ExpressionSyntax(String... names) {
    this.names = List.of(names);
  }

  /** The elements of {@code @Computed} that apply to this database, the best first. */
  public final List<String> names() {
    return names;
  }

  /**
   * Converts a value whose SQL type is unknown, so that it compares and sorts as it is read. A
   * cursor would otherwise not find its own row.
   */
  public Sql cast(Sql value, StorageType kind) {
    String type = castType(kind);
    return type == null ? value : Sql.format("CAST({} AS {})", value, Sql.of(type));
  }

  /** Returns the name of a type in a cast, or null if its values are better left as they are. */
  protected abstract @Nullable String castType(StorageType kind);

  /** Returns a value for a placeholder of the user's SQL, without the padding of a CHAR. */
  public Sql operand(SqlExpression value) {
    return value.sql();
  }

  /** Gives a bound value a type, which the user's SQL around it may not imply. */
  public Sql typedParameter(BoundValue value, StorageType kind) {
    return cast(value, kind);
  }

  /** Returns the type of a computed instant, given the instants that it is computed from. */
  public SqlType computedInstant(List<SqlType> operands) {
    return SqlType.of(StorageType.INSTANT);
  }

  /** Returns the type of a computed duration: an interval where the database has them. */
  public SqlType computedDuration() {
    return SECONDS;
  }

  /** Whether the driver knows the types of a query's columns before it has read a row. */
  public boolean describesResults() {
    return true;
  }

  /** Converts a comparable date, timestamp or instant to a timestamp. An instant is in UTC. */
  public abstract Sql timestamp(SqlExpression value);

  public abstract Sql plusSeconds(Sql timestamp, Sql seconds);

  /** Returns the timestamp at which the period around another begins. */
  public abstract Sql startOf(TimePeriod period, Sql timestamp);

  /** Returns the hour of a time of day, as a number. */
  public Sql hourOf(Sql time) {
    return cast(Sql.format("EXTRACT(HOUR FROM {})", time), StorageType.INT);
  }

  /** Returns a zone's offset in seconds at a timestamp in UTC. */
  public final Sql offsetAt(Sql utc, ZoneHistory zone) {
    return zone.changes().isEmpty()
        ? Sql.of("(" + zone.offsetsAsText() + ")")
        : findOffset(utc, zone);
  }

  /** Finds the offset of a zone that has changes, by a binary search. */
  protected abstract Sql findOffset(Sql utc, ZoneHistory zone);

  /**
   * Writes a binary search as nested CASE expressions.
   *
   * @param literalPrefix what stands before the quoted text of a timestamp
   */
  protected static Sql nestedCases(Sql utc, ZoneHistory zone, String literalPrefix) {
    return Sql.fill(cases(zone, literalPrefix, 0, zone.changes().size()), utc);
  }

  private static String cases(ZoneHistory zone, String literalPrefix, int first, int last) {
    if (first == last) {
      return zone.offsets().get(first).toString();
    }
    int middle = (first + last) / 2;
    return "CASE WHEN {} < "
        + literalPrefix
        + "'"
        + zone.changeAsText(middle)
        + "' THEN "
        + cases(zone, literalPrefix, first, middle)
        + " ELSE "
        + cases(zone, literalPrefix, middle + 1, last)
        + " END";
  }
}
