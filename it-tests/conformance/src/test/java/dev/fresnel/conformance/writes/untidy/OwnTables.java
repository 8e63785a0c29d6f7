package dev.fresnel.conformance.writes.untidy;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Request;
import org.junit.jupiter.api.AfterEach;

/** Gives each test tables of its own, which it may alter. */
abstract class OwnTables {
  static final String TREE =
      "CREATE TABLE tree (tree_id SERIAL PRIMARY KEY, name VARCHAR(20) NOT NULL, fruit INT DEFAULT 0 NOT NULL);\n";
  static final String APPLE =
      "CREATE TABLE apple (apple_id SERIAL PRIMARY KEY, tree_id INT NOT NULL, colour VARCHAR(20));\n";

  Sandbox sandbox;
  Client client;

  void open(Database database, String script) {
    sandbox = new Sandbox(database);
    sandbox.run(script);
    client = Client.of(OrchardSchema.create(sandbox.jdbi()), sandbox);
  }

  Answer mutate(String fields) {
    return client.execute(Request.of("mutation { " + fields + " }"));
  }

  @AfterEach
  void dropTables() {
    if (sandbox != null) {
      sandbox.close();
    }
  }
}
