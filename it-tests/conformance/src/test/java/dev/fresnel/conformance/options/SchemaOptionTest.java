package dev.fresnel.conformance.options;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import org.junit.jupiter.api.extension.RegisterExtension;

class SchemaOptionTest {
  @RegisterExtension
  static final Fixture TASKS =
      Fixture.of(
          WrappedSchema::create,
          """
          CREATE TABLE task (task_id INT PRIMARY KEY, due INT, parent_id INT);
          INSERT INTO task VALUES (1, 20, NULL), (2, NULL, 3), (3, 10, 1);
          """);

  @OnEachDatabase
  void theWrappedSyntaxFiltersAndSorts(Client client) {
    client
        .query(
            """
            { undated: tasks(where: {field: {due: {isNull: Yes}}}) { nodes { taskId } }
              nested: tasks(where: {not: {field: {parent: {where: {field: {due: {equal: 20}}}}}}}) { nodes { taskId } }
              sorted: tasks(order: [{field: {due: Desc}}]) { nodes { taskId } }
              placed: tasks(order: [{nullsFirst: {due: Asc}}]) { nodes { taskId } } }\
            """)
        .hasValues("undated.nodes.taskId", 2)
        .hasValues("nested.nodes.taskId", 1, 2)
        .hasValues("sorted.nodes.taskId", 2, 1, 3)
        .hasValues("placed.nodes.taskId", 2, 3, 1);
  }

  @OnEachDatabase
  void theWrappedSyntaxAllowsFieldsNamedLikeKeywords(Client client) {
    client
        .query(
            "{ gates(where: {not: {field: {not: {equal: 10}}}}, order: [{field: {allOf: Desc}}]) {"
                + " allOf } }")
        .hasValues("gates.allOf", 2, 1);
  }

  @OnEachDatabase
  void theSchemaSaysWhereNullSortsUnlessAClauseDoes(Client client) {
    String query =
        """
        { up: tasks(order: [{due: asc}]) { nodes { due } }
          down: tasks(order: [{due: desc}]) { nodes { due } }
          told: tasks(order: [{nullsLast: {due: asc}}]) { nodes { due } } }\
        """;

    client
        .using(SmallestSchema::create)
        .query(query)
        .hasValues("up.nodes.due", null, 10, 20)
        .hasValues("down.nodes.due", 20, 10, null)
        .hasValues("told.nodes.due", 10, 20, null);
    client
        .using(FirstSchema::create)
        .query(query)
        .hasValues("up.nodes.due", null, 10, 20)
        .hasValues("down.nodes.due", null, 20, 10);
    client
        .using(LastSchema::create)
        .query(query)
        .hasValues("up.nodes.due", 10, 20, null)
        .hasValues("down.nodes.due", 20, 10, null);
  }
}
