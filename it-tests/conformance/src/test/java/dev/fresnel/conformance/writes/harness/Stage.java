package dev.fresnel.conformance.writes.harness;

import static java.util.stream.Collectors.joining;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Viewer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A schema with its tables, for a static {@code @RegisterExtension} field. Each test starts from
 * the same rows. Generated keys start above those of the rows, at {@value #FIRST_KEY} or earlier.
 */
public final class Stage implements AfterAllCallback {
  private static final int FIRST_KEY = 100;
  private static final Pattern TABLE = Pattern.compile("CREATE TABLE (\\w+)");
  private static final Pattern SERIAL = Pattern.compile("CREATE TABLE (\\w+) \\(\\s*(\\w+) SERIAL");

  private final Function<Jdbi, Api> factory;
  private final String definitions;
  private final String rows;
  private final List<String> tables;
  private final Map<Database, Client> clients = new EnumMap<>(Database.class);

  /** Both scripts are as {@link Sandbox#run} takes them; a table follows those it points at. */
  public Stage(Function<Jdbi, Api> factory, String definitions, String rows) {
    this.factory = factory;
    this.definitions = definitions;
    this.rows = rows;
    this.tables =
        TABLE.matcher(definitions).results().map(found -> found.group(1)).distinct().toList();
  }

  void reset(Database database) {
    StringBuilder script = new StringBuilder("BEGIN;\n");
    for (int i = tables.size() - 1; i >= 0; i--) {
      script.append("DELETE FROM ").append(tables.get(i)).append(";\n");
    }
    clients.computeIfAbsent(database, this::open).sandbox().run(script + rows + "\nCOMMIT;");
  }

  Desk desk(Database database, Front front) {
    return new Desk(clients.get(database), front, tables, Viewer.anonymous());
  }

  private Client open(Database database) {
    String restarts =
        SERIAL
            .matcher(definitions)
            .results()
            .map(
                found ->
                    """
            [H2] ALTER TABLE %1$s ALTER COLUMN %2$s RESTART WITH %3$d;
            [POSTGRES] ALTER SEQUENCE %1$s_%2$s_seq RESTART WITH %3$d;
            """
                        .formatted(found.group(1), found.group(2), FIRST_KEY))
            .collect(joining());
    Sandbox sandbox = new Sandbox(database).run(definitions + restarts);
    return Client.of(factory.apply(sandbox.jdbi()), sandbox);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    clients.values().forEach(client -> client.sandbox().close());
    clients.clear();
  }
}
