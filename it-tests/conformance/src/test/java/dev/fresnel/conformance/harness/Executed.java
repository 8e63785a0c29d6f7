package dev.fresnel.conformance.harness;

import java.lang.reflect.Method;
import java.sql.PreparedStatement;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A statement that reached the driver. */
public final class Executed {
  /** What Fresnel writes for Connector/J in place of {@code setMaxRows}. */
  private static final Pattern ROW_LIMIT =
      Pattern.compile(
          "/\\*\\+ SET_VAR\\(sql_select_limit=\\d+\\) \\*/ |^SET STATEMENT sql_select_limit=\\d+ FOR ");

  private final String sql;
  private final List<Binding> bindings;
  private int rows;

  Executed(String sql, List<Binding> bindings) {
    this.sql = ROW_LIMIT.matcher(sql).replaceFirst("");
    this.bindings = bindings;
  }

  /** Its text, without the limit of rows that other drivers are given apart. */
  public String sql() {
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
