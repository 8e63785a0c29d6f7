package dev.fresnel.conformance.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the parts of a {@code CREATE TABLE} that MariaDB accepts and MySQL does not. */
final class MySqlTables {
  private static final Pattern CREATE = Pattern.compile("CREATE TABLE [^\\s(]+\\s*\\(");
  private static final Pattern TOKEN = Pattern.compile("'[^']*'|\"[^\"]*\"|[(),]");
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?s)(?!FOREIGN |CONSTRAINT )(\\S+)(\\s.*?)\\sREFERENCES ([^\\s(]+)\\s*(\\([^)]*\\))?"
              + "((?:\\s*ON (?:DELETE|UPDATE) (?:SET \\w+|NO ACTION|\\w+))*)(.*)");

  private MySqlTables() {}

  static String adapt(String sql) {
    Matcher create = CREATE.matcher(sql);
    if (!create.lookingAt()) {
      return sql;
    }
    List<String> parts = new ArrayList<>();
    int start = create.end();
    int depth = 0;
    Matcher token = TOKEN.matcher(sql).region(start, sql.length());
    while (depth >= 0 && token.find()) {
      depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
      if (depth < 0 || (depth == 0 && token.group().equals(","))) {
        parts.add(withForeignKey(withTextRules(sql.substring(start, token.start()).strip())));
        start = token.end();
      }
    }
    return create.group() + String.join(", ", parts) + ")" + sql.substring(start);
  }

  /** A TEXT column cannot be unique, and its default has to be an expression. */
  private static String withTextRules(String column) {
    return column
        .replaceFirst("(?s)^(\\S+\\s+)TEXT\\b(?=.*\\bUNIQUE\\b)", "$1VARCHAR(255)")
        .replaceFirst("(?s)^(\\S+\\s+(?:TEXT|JSON|BLOB)\\b.*DEFAULT )('[^']*')", "$1($2)");
  }

  /** MySQL 8 parses REFERENCES in a column's definition, and then ignores it. */
  private static String withForeignKey(String column) {
    Matcher found = REFERENCE.matcher(column);
    if (!found.matches()) {
      return column;
    }
    String name = found.group(1);
    String target = found.group(4) == null ? "(" + name + ")" : found.group(4);
    return "%s%s %s, FOREIGN KEY (%s) REFERENCES %s %s %s"
        .formatted(
            name, found.group(2), found.group(6), name, found.group(3), target, found.group(5));
  }
}
