package dev.fresnel.internal.dialect.mysql;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the hints that set one of MySQL's variables for one statement. */
final class OptimizerHints {
  private static final Pattern START = Pattern.compile("\\(*(?:SELECT|UPDATE|DELETE) (/\\*\\+ )?");

  private OptimizerHints() {}

  /** Returns the statement with a setting such as {@code a=1}, or null if it takes no hints. */
  static @Nullable String withSetting(String sql, String setting) {
    Matcher start = START.matcher(sql);
    if (!start.lookingAt()) {
      return null;
    }
    // The server reads only the first comment, so all hints share it.
    String hint = "SET_VAR(" + setting + ") ";
    return start.group()
        + (start.group(1) == null ? "/*+ " + hint + "*/ " : hint)
        + sql.substring(start.end());
  }
}
