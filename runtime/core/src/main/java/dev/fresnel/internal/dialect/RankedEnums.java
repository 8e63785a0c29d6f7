package dev.fresnel.internal.dialect;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.Ranking;
import dev.fresnel.internal.value.StorageType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Puts the values of a ranked enum in their declared order. */
public final class RankedEnums {
  /** Text that is safe between quotes on every database and in every SQL mode. */
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_ .+-]*");

  /**
   * Text whose first character has the same place in every collation. Some alphabets move Q and W
   * to Z, Czech moves CH, and Danish moves AA.
   */
  private static final Pattern PREDICTABLE = Pattern.compile("(?is)(?!ch|aa)[0-9a-pr-v].*");

  private RankedEnums() {}

  /** Whether the database's own order of a column is the declared one, so that an index has it. */
  public static boolean storedInOrder(SqlType type) {
    Ranking ranking = type.ranking();
    ColumnDefinition column = type.column();
    if (ranking == null || type.kind() == StorageType.RANK) {
      return false;
    }
    List<Object> stored = ranking.stored();
    if (!column.labels().isEmpty()) {
      return stored.stream().filter(column.labels()::contains).toList().equals(column.labels());
    }
    for (int i = 1; i < stored.size(); i++) {
      if (!precedes(stored.get(i - 1), stored.get(i))) {
        return false;
      }
    }
    return type.kind() == StorageType.INT ? column.numeric() : column.textual();
  }

  private static boolean precedes(Object lower, Object higher) {
    if (lower instanceof Integer number) {
      return number < (Integer) higher;
    }
    String first = (String) lower;
    String second = (String) higher;
    return PREDICTABLE.matcher(first).matches()
        && PREDICTABLE.matcher(second).matches()
        && Character.getType(first.charAt(0)) == Character.getType(second.charAt(0))
        && first.charAt(0) < second.charAt(0);
  }

  /** Converts a ranked enum to its position, and returns any other value unchanged. */
  public static SqlExpression positions(Dialect dialect, SqlExpression value) {
    Ranking ranking = value.type().ranking();
    if (ranking == null || value.kind() == StorageType.RANK) {
      return value;
    }
    // A native enum would refuse to be compared with a text that it lacks.
    Sql subject = value.type().column().labels().isEmpty() ? value.sql() : dialect.asText(value);
    List<Sql> arms = new ArrayList<>();
    for (Object stored : ranking.stored()) {
      arms.add(Sql.format("WHEN {} THEN " + arms.size(), constant(dialect, stored)));
    }
    return new SqlExpression(
        Sql.format(
            "CASE {} {} ELSE CASE WHEN {} IS NOT NULL THEN " + Ranking.UNKNOWN + " END END",
            subject,
            Sql.join(" ", arms),
            value.sql()),
        new SqlType(StorageType.RANK, StorageType.RANK, ColumnDefinition.COMPUTED, ranking),
        value.nullable());
  }

  /** Writes the value out where that is safe, so that GROUP BY recognises the expression. */
  private static Sql constant(Dialect dialect, Object stored) {
    if (stored instanceof String text) {
      return PLAIN.matcher(text).matches() ? Sql.of("'" + text + "'") : dialect.text(text);
    }
    return Sql.of(stored.toString());
  }
}
