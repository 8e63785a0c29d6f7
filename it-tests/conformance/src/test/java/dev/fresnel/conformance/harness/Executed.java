package dev.fresnel.conformance.harness;

import java.lang.reflect.Method;
import java.sql.PreparedStatement;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A statement that reached the driver. */
public final class Executed {
  /**
   * Settings for one statement, such as the one that replaces {@code setMaxRows} on Connector/J.
   */
  private static final Pattern SETTINGS =
      Pattern.compile("/\\*\\+ SET_VAR.*? \\*/ |^SET STATEMENT sql_select_limit=\\d+ FOR ");

  private final String sql;
  private final List<Binding> bindings;
  private int rows;

  Executed(String sql, List<Binding> bindings) {
    this.sql = sql;
    this.bindings = bindings;
  }

  /** Its text, without the settings of MySQL and Connector/J. */
  public String sql() {
    return SETTINGS.matcher(sql).replaceFirst("");
  }

  /** Its whole text. */
  public String exactSql() {
    return sql;
  }

  /** How many rows were read from its result. */
  public int rows() {
    return rows;
  }

  void countRow() {
    rows++;
  }

  void bindAgain(PreparedStatement statement) throws ReflectiveOperationException {
    for (Binding binding : bindings) {
      binding.setter().invoke(statement, binding.arguments().toArray());
    }
  }

  @Override
  public String toString() {
    return sql.length() > 2000 ? sql.substring(0, 2000) + "..." : sql;
  }

  record Binding(Method setter, List<Object> arguments) {
    Binding(Method setter, Object[] arguments) {
      this(setter, Arrays.asList(arguments));
    }
  }
}
