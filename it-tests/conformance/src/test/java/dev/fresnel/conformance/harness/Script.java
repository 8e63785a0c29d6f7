package dev.fresnel.conformance.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * SQL that serves all databases. It is written as for PostgreSQL, with type names in capitals, and
 * each statement ends its line with a semicolon. A statement that begins with a list such as {@code
 * [POSTGRES, H2]} runs only on those. {@code [MARIADB]} includes MySQL, and {@code [MARIADB,
 * !MYSQL]} does not.
 */
final class Script {
  private static final Pattern END = Pattern.compile(";[ \\t]*(\\R|\\z)");
  private static final Pattern ONLY = Pattern.compile("\\[([A-Z0-9, !]+)]\\s*");
  private static final Pattern QUOTED_OR_WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\w+");

  private Script() {}

  static List<String> statements(String script, Database database) {
    List<String> statements = new ArrayList<>();
    for (String part : END.split(script, -1)) {
      String sql = part.strip();
      Matcher only = ONLY.matcher(sql);
      if (only.lookingAt()) {
        if (database.isIn(named(only.group(1), false), named(only.group(1), true))) {
          statements.add(sql.substring(only.end()));
        }
      } else if (!sql.isEmpty()) {
        statements.add(
            QUOTED_OR_WORD
                .matcher(sql)
                .replaceAll(word -> Matcher.quoteReplacement(database.spell(word.group()))));
      }
    }
    return database == Database.MYSQL
        ? statements.stream().map(MySqlTables::adapt).toList()
        : statements;
  }

  private static List<Database> named(String list, boolean negated) {
    return Arrays.stream(list.split(", *"))
        .filter(name -> name.startsWith("!") == negated)
        .map(name -> Database.valueOf(name.replace("!", "")))
        .toList();
  }
}
