package dev.fresnel.conformance.writes.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Owners, guards, policies and row rules decide every write, by whatever way it comes. */
class WriteAccessTest {
  @RegisterExtension
  static final Stage OFFICE =
      new Stage(
          OfficeSchema::create,
          """
      CREATE TABLE room (room_id INT PRIMARY KEY, closed_at TIMESTAMP);
          CREATE TABLE profile (user_id VARCHAR(9) PRIMARY KEY, motto VARCHAR(9) NOT NULL);
          CREATE TABLE author (author_id VARCHAR(9) PRIMARY KEY);
      CREATE TABLE project (
        project_id SERIAL PRIMARY KEY, owner_id VARCHAR(9) NOT NULL, name VARCHAR(9) NOT NULL, budget INT,
        rating VARCHAR(9), room_id INT);
      CREATE TABLE task (task_id SERIAL PRIMARY KEY, project_id INT NOT NULL, title VARCHAR(9) NOT NULL, remark VARCHAR(9));
      CREATE TABLE step (project_id INT, place INT, state VARCHAR(9) NOT NULL, PRIMARY KEY (project_id, place));
      CREATE TABLE invoice (invoice_id SERIAL PRIMARY KEY, project_id INT NOT NULL);
      CREATE TABLE memo (memo_id SERIAL PRIMARY KEY, project_id INT, author_id VARCHAR(9) NOT NULL, body VARCHAR(9) NOT NULL);
      CREATE TABLE person (person_id SERIAL PRIMARY KEY, name VARCHAR(9) NOT NULL);
      CREATE TABLE membership (
        project_id INT, person_id INT, hours INT NOT NULL, duty VARCHAR(9), PRIMARY KEY (project_id, person_id));
      """,
          """
      INSERT INTO room VALUES (1, NULL), (2, NULL), (3, '2020-01-01 00:00:00');
          INSERT INTO profile VALUES ('bob', 'Dig');
          INSERT INTO author VALUES ('ann'), ('bob');
      INSERT INTO project VALUES (1, 'ann', 'Bridge', 10, 'good', 1), (2, 'bob', 'Tunnel', 20, 'poor', 1), (3, 'ann', 'Pier', 0, NULL, NULL);
      INSERT INTO task VALUES (1, 1, 'survey', NULL), (2, 2, 'dig', NULL), (3, 1, 'sealed', 'quiet'), (4, 3, 'survey', NULL);
      INSERT INTO step VALUES (1, 1, 'open'), (1, 2, 'hidden'), (2, 1, 'open'), (2, 3, 'open');
      INSERT INTO invoice VALUES (1, 3);
      INSERT INTO memo VALUES (1, NULL, 'ann', 'hello');
      INSERT INTO person VALUES (1, 'Eve'), (2, 'Fay'), (3, 'Gus'), (4, 'Hal');
      INSERT INTO membership VALUES (1, 1, 10, 'plans'), (1, 2, 20, NULL), (2, 1, 30, NULL);
      """);

  private static final String MEMBERS = "SELECT project_id, person_id, hours, duty FROM membership";

  private static String bridge(String input) {
    return "updateProject(projectId: 1, input: {" + input + "}) { name }";
  }

  @OnEachFront
  void theOwnerIsTheViewerAndNoInputSetsIt(Desk desk) {
    desk.as("cy", "ADMIN")
        .write("createProject(input: {name: \"Dam\"}) { ownerId }")
        .hasValues("createProject.ownerId", "cy");
    desk.refuses("UNAUTHENTICATED", "createProject(input: {name: \"Dam\"}) { name }");
    desk.as("ann").send(bridge("ownerId: \"bob\"")).hasMessage("ownerId");
    desk.as("cy", "ADMIN").write("upsertProject(input: {projectId: 1, name: \"Arch\"}) { name }");
    desk.has("SELECT owner_id, name FROM project WHERE project_id = 1", "ann|Arch");
  }

  @OnEachFront
  void anothersRowIsAnsweredAsAMissingOne(Desk desk) {
    for (String field :
        List.of(
            "updateProject(projectId: %d, input: {name: \"Mine\"})",
            "updateProject(projectId: %d, input: {})",
            "deleteProject(projectId: %d)",
            "updateProject(projectId: %d, input: {name: \"Much too long\"})")) {
      assertThat(desk.as("ann").refuses("NOT_FOUND", field.formatted(2) + " { name }").json())
          .isEqualTo(desk.as("ann").send(field.formatted(9) + " { name }").json());
    }
    desk.as("ann")
        .refuses("NOT_FOUND", "upsertProject(input: {projectId: 2, name: \"Mine\"}) { name }");
    desk.as("ann")
        .refuses("CONFLICT", "createProject(input: {projectId: 2, name: \"Mine\"}) { name }");
  }

  @OnEachFront
  void aForeignKeyToAnothersRowIsNotFoundEvenWithoutABelongsTo(Desk desk) {
    desk.as("ann").refuses("NOT_FOUND", "updateTask(taskId: 1, input: {projectId: 2}) { title }");
    desk.as("ann")
        .refuses("NOT_FOUND", "upsertTask(input: {projectId: 2, title: \"spy\"}) { title }");
    desk.as("ann", "FINANCE")
        .refuses("NOT_FOUND", "createInvoice(input: {projectId: 2}) { invoiceId }");
  }

  @OnEachFront
  void aUniqueRuleTellsNothingOfAHiddenParentsChildren(Desk desk) {
    desk.as("ann")
        .refuses("NOT_FOUND", "createTask(input: {projectId: 2, title: \"dig\"}) { title }");
  }

  @OnEachFront
  void aUniqueRuleHoldsWhereTheRelationSetsAPartOfIt(Desk desk) {
    desk.as("ann")
        .violates(
            bridge("tasks: {create: {title: \"survey\"}}"),
            "{'input.tasks.create.0.title': ['is taken']}");
    desk.as("ann").refuses("VALIDATION_FAILED", bridge("tasks: {connect: 4}"));

    desk.as("ann").write(bridge("tasks: {create: {title: \"dig\"}}"));
  }

  @OnEachFront
  void aFieldForSomeRolesIsRefusedToOthersEvenAsNull(Desk desk) {
    for (String input : List.of("budget: 99", "budget: null", "budget: 10", "rating: \"fine\"")) {
      desk.as("ann").refuses("FORBIDDEN", bridge(input));
      desk.as("ann")
          .refuses("FORBIDDEN", "createProject(input: {name: \"Dam\", " + input + "}) { name }");
    }
    desk.as("ann", "FINANCE", "AUDIT").write(bridge("budget: 99, rating: \"fine\""));
    desk.has("SELECT budget, rating FROM project WHERE project_id = 1", "99|fine");
  }

  @OnEachFront
  void aRelationDoesNotGetPastTheGuardOfItsKey(Desk desk) {
    desk.as("ann").refuses("FORBIDDEN", bridge("roomId: 2"));
    desk.as("ann").refuses("FORBIDDEN", bridge("room: {connect: 2}"));
    desk.as("ann").refuses("FORBIDDEN", bridge("room: {disconnect: true}"));
    desk.as("ann").refuses("FORBIDDEN", "assign(roomId: 2, projects: {connect: [1]}) { roomId }");
    desk.as("ann", "PLANNER").write("assign(roomId: 2, projects: {connect: [1]}) { roomId }");
    desk.has("SELECT project_id FROM project WHERE room_id = 2", "1");
  }

  @OnEachFront
  void theGuardOfATypeHoldsAtTheRootAndBelowAParent(Desk desk) {
    desk.refuses("UNAUTHENTICATED", "deleteInvoice(invoiceId: 1) { invoiceId }");
    for (String field :
        List.of(
            "deleteInvoice(invoiceId: 1) { invoiceId }",
            "deleteInvoice(invoiceId: 9) { invoiceId }",
            bridge("invoices: {create: {}}"),
            bridge("invoices: {connect: 1}"))) {
      desk.as("ann").refuses("FORBIDDEN", field);
    }
    desk.as("ann", "FINANCE").write(bridge("invoices: {create: {}, connect: 1}"));
    desk.has("SELECT project_id FROM invoice", "1", "1");
  }

  @OnEachFront
  void theGuardOfARelationHolds(Desk desk) {
    String create = bridge("memos: {create: {body: \"new\"}}");
    desk.as("ann").refuses("FORBIDDEN", create);
    desk.as("ann", "LEAD").write(create);
    desk.has("SELECT author_id, body FROM memo WHERE project_id = 1", "ann|new");
  }

  @OnEachFront
  void aPolicySeesTheStoredRowBeforeTheWrite(Desk desk) {
    for (String field :
        List.of(
            "updateMemo(memoId: 1, input: {body: \"mine\"})",
            "upsertMemo(input: {memoId: 1, body: \"mine\"})",
            "deleteMemo(memoId: 1)")) {
      assertThat(desk.as("bob").refuses("FORBIDDEN", field + " { body }").sql())
          .doesNotContainPattern("(?m)^(UPDATE|DELETE|INSERT)");
    }
    desk.as("ann").write("upsertMemo(input: {memoId: 1, body: \"edited\"}) { body }");
    desk.has("SELECT author_id, body FROM memo", "ann|edited");
  }

  @OnEachFront
  void aPolicyForCreatesDecidesOnlyWhatTurnsOutToBeOne(Desk desk) {
    Desk guest = desk.as("ann", "GUEST");
    guest.refuses("FORBIDDEN", "createMemo(input: {body: \"new\"}) { body }");
    guest.refuses("FORBIDDEN", bridge("tasks: {create: {title: \"new\"}}"));
    guest.refuses(
        "FORBIDDEN", "upsertTask(input: {taskId: 9, projectId: 1, title: \"new\"}) { title }");
    guest
        .write("upsertTask(input: {taskId: 1, title: \"new\"}) { title }")
        .hasValues("upsertTask.title", "new");
  }

  @OnEachFront
  void whatAPolicyKeepsFromBeingReadCannotBeWritten(Desk desk) {
    desk.as("ann")
        .refuses(
            "FORBIDDEN",
            "updateTask(taskId: 3, input: {title: \"open\", remark: \"loud\"}) { title }");
    desk.as("ann").refuses("FORBIDDEN", bridge("tasks: {update: {taskId: 3, remark: null}}"));
    desk.as("ann")
        .write("updateTask(taskId: 1, input: {remark: \"loud\"}) { remark }")
        .hasValues("updateTask.remark", "loud");
  }

  @OnEachFront
  void aChildWhoseKeyHoldsItsParentsIsNamedByTheRest(Desk desk) {
    desk.as("ann")
        .write(
            bridge(
                "steps: {update: {place: 1, state: \"done\"}, upsert: {place: 3, state: \"new\"}, create: {place: 4, state: \"late\"}}"));
    desk.as("ann").write(bridge("steps: {delete: 4}"));
    desk.has("SELECT * FROM step", "1|1|done", "1|2|hidden", "1|3|new", "2|1|open", "2|3|open");
  }

  @OnEachFront
  void suchAChildIsNotFoundIfItIsHiddenOrMissing(Desk desk) {
    for (String action :
        List.of(
            "update: {place: 2, state: \"open\"}",
            "upsert: {place: 2, state: \"open\"}",
            "delete: 2",
            "update: {place: 3, state: \"done\"}",
            "delete: 3")) {
      desk.as("ann").refuses("NOT_FOUND", bridge("steps: {" + action + "}"));
    }
  }

  @OnEachFront
  void syncSetsTheLinkValuesThatAreSentAndKeepsTheOthers(Desk desk) {
    desk.as("ann", "LEAD")
        .write(
            """
        updateProject(projectId: 1, input: {members: {sync: [
          {personId: 1, link: {hours: 11}}, {personId: 3, link: {hours: 33, duty: "paint"}}]}}) {
          members { name membership { hours } }
        }""")
        .hasValues("updateProject.members.membership.hours", 11, 33);
    desk.has(MEMBERS, "1|1|11|plans", "1|3|33|paint", "2|1|30|null");
    desk.as("ann", "LEAD")
        .write(
            bridge(
                "members: {update: {personId: 1, link: {duty: null}}, create: {personId: 9, name: \"Ivy\", link: {hours: 9}}}"));
    desk.has(MEMBERS, "1|1|11|null", "1|3|33|paint", "1|9|9|null", "2|1|30|null");
  }

  @OnEachFront
  void linkValuesAreValidated(Desk desk) {
    desk.as("ann", "LEAD")
        .violates(
            bridge("members: {connect: [{personId: 3}, {personId: 4, link: {hours: 0}}]}"),
            "{'input.members.connect.0.link.hours': ['is required'], 'input.members.connect.1.link.hours': ['must be greater than 0']}");
  }

  @OnEachFront
  void theGuardOfALinkRecordHoldsForEachAction(Desk desk) {
    for (String action :
        List.of(
            "connect: {personId: 3, link: {hours: 1}}",
            "disconnect: 1",
            "sync: []",
            "update: {personId: 1, link: {hours: 1}}")) {
      desk.as("ann").refuses("FORBIDDEN", bridge("members: {" + action + "}"));
    }
  }

  @OnEachFront
  void aLinkCannotBePutOutOfReach(Desk desk) {
    desk.as("ann", "LEAD")
        .refuses("FORBIDDEN", bridge("members: {connect: {personId: 3, link: {hours: 500}}}"));
    desk.as("ann", "LEAD")
        .refuses("FORBIDDEN", bridge("members: {update: {personId: 1, link: {hours: 500}}}"));
  }

  @OnEachFront
  void aUniqueRuleHoldsAmongTheChildrenOfANewParent(Desk desk) {
    desk.as("ann")
        .refuses(
            "VALIDATION_FAILED",
            "createProject(input: {name: \"Dam\", tasks: {create: [{title: \"a\"}, {title: \"a\"}]}}) { name }");
  }

  @OnEachFront
  void whereTheOwnerIsTheKeyAnUpsertReachesTheViewersRow(Desk desk) {
    desk.as("ann")
        .write(
            "a: upsertProfile(input: {motto: \"Go\"}) { motto } b: upsertProfile(input: {motto: \"Run\"}) { motto }");
    desk.has("SELECT * FROM profile", "ann|Run", "bob|Dig");
    desk.refuses("UNAUTHENTICATED", "upsertProfile(input: {motto: \"Go\"}) { motto }");
    desk.as("ann")
        .refuses("NOT_FOUND", "updateProfile(userId: \"bob\", input: {motto: \"Go\"}) { motto }");
  }

  @OnEachFront
  void aParentDoesNotForgeAValueThatIsFilledFromTheViewer(Desk desk) {
    String dictate = "dictate(authorId: \"bob\", memos: {body: \"I quit\"}) { authorId }";
    desk.as("ann").refuses("FORBIDDEN", dictate);
    desk.as("bob").write(dictate);
    desk.has("SELECT body FROM memo WHERE author_id = 'bob'", "I quit");
  }

  @OnEachFront
  void aDeleteByFilterKeepsToRowRulesGuardsAndPolicies(Desk desk) {
    desk.as("ann").refuses("FORBIDDEN", "cancel(where: {rating: {equal: \"good\"}}) { name }");
    desk.as("bob").refuses("FORBIDDEN", "shred(body: \"hello\") { body }");
    desk.as("ann")
        .write("cancel(where: {budget: {greaterThan: 5}}) { name }")
        .hasValues("cancel.name", "Bridge");
    desk.has("SELECT name FROM project", "Tunnel", "Pier");
  }

  @OnEachFront
  void aSoftDeletedRowCannotBePointedAt(Desk desk) {
    desk.as("ann", "PLANNER").refuses("NOT_FOUND", bridge("roomId: 3"));
    desk.as("ann", "PLANNER").refuses("NOT_FOUND", bridge("room: {connect: 3}"));
  }

  @OnEachFront
  void aScopedRelationWritesOnlyTheRowsThatItReads(Desk desk) {
    desk.as("ann").write(bridge("openSteps: {update: {place: 1, state: \"done\"}}"));
    desk.as("ann").refuses("NOT_FOUND", bridge("openSteps: {delete: 1}"));
  }

  @OnEachFront
  void aKeySentBesideItsRelationTellsNothingOfAHiddenParent(Desk desk) {
    String ask =
        "updateTask(taskId: 1, input: {projectId: 2, title: \"%s\", project: {connect: 1}}) { taskId }";
    assertThat(desk.as("ann").send(ask.formatted("dig")).json())
        .isEqualTo(desk.as("ann").send(ask.formatted("fly")).json());
  }
}
