package dev.fresnel.conformance.chinook;

import dev.fresnel.conformance.harness.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.tools.Csv;

/** Loads the Chinook sample database from its PostgreSQL script and CSV files. */
final class ChinookData {
  private static final Pattern TABLE = Pattern.compile("CREATE TABLE (\\w+)");

  private ChinookData() {}

  static void load(Path data, Sandbox sandbox) throws IOException, SQLException {
    String script = Files.readString(data.resolve("schema.sql"));
    int constraints = script.indexOf("ALTER TABLE");
    sandbox.run(script.substring(0, constraints));
    for (Matcher table = TABLE.matcher(script); table.find(); ) {
      sandbox.run(insert(table.group(1), data.resolve(table.group(1) + ".csv")));
    }
    sandbox.run(
        script
            .substring(constraints)
            .replace("ALTER TABLE", "[H2, POSTGRES, MARIADB] ALTER TABLE"));
  }

  private static String insert(String table, Path file) throws IOException, SQLException {
    Csv csv = new Csv();
    csv.setPreserveWhitespace(true);
    List<String> rows = new ArrayList<>();
    try (ResultSet row = csv.read(Files.newBufferedReader(file), null)) {
      while (row.next()) {
        List<String> values = new ArrayList<>();
        for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
          String value = row.getString(i);
          values.add(value == null ? "NULL" : "'" + value.replace("'", "''") + "'");
        }
        rows.add("(" + String.join(", ", values) + ")");
      }
    }
    return "INSERT INTO " + table + " VALUES " + String.join(", ", rows);
  }
}
