package dev.fresnel.conformance.writes.nested;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each nested operation, on each kind of relation. */
class NestedWriteTest {
  @RegisterExtension static final Stage ARCHIVE = Kind.stage();

  private static void each(Consumer<Kind> check) {
    each(kind -> true, check);
  }

  private static void each(Predicate<Kind> which, Consumer<Kind> check) {
    assertAll(Stream.of(Kind.values()).filter(which).map(kind -> () -> check.accept(kind)));
  }

  /** Books 2 to 4 have what they had, and the others have these. */
  private static void relates(Desk desk, Kind kind, String... pairs) {
    desk.has(
        kind.pairs,
        Stream.concat(Stream.of("2|theirs", "3|hidden", "4|locked"), Stream.of(pairs))
            .toArray(String[]::new));
  }

  private static void counts(Desk desk, Kind kind, int rows) {
    desk.has("SELECT COUNT(*) FROM " + kind.table, "" + rows);
  }

  @OnEachFront
  void createRelatesANewRow(Desk desk) {
    each(
        kind -> {
          desk.write(kind.change(5, "create: {name: \"new\"}"));
          relates(desk, kind, "1|mine", "5|new");
          counts(desk, kind, 7);
        });
  }

  @OnEachFront
  void aNewParentCreatesAndConnectsRows(Desk desk) {
    each(
        kind -> {
          String create = "createBook(input: {title: \"new\", " + kind.field + "}) { id }";
          String first =
              desk.write(create.formatted("create: {name: \"new\"}"))
                  .values("createBook.id")
                  .get(0);
          String second = desk.write(create.formatted("connect: 5")).values("createBook.id").get(0);
          relates(desk, kind, "1|mine", first + "|new", second + "|free");
        });
  }

  @OnEachFront
  void updateChangesTheRelatedRow(Desk desk) {
    each(
        kind -> {
          desk.write(kind.change(1, kind.rename(1, "renamed")));
          relates(desk, kind, "1|renamed");
          counts(desk, kind, 6);
        });
  }

  @OnEachFront
  void upsertChangesTheRelatedRowOrCreatesOne(Desk desk) {
    each(
        kind -> {
          desk.write(kind.change(1, "upsert: {id: 1, name: \"renamed\"}"));
          desk.write(kind.change(5, "upsert: {id: 50, name: \"new\"}"));
          relates(desk, kind, "1|renamed", "5|new");
          desk.has("SELECT id FROM " + kind.table + " WHERE name = 'new'", "50");
        });
  }

  @OnEachFront
  void connectRelatesARowOnceHoweverOftenItIsSent(Desk desk) {
    each(
        kind -> {
          desk.write(kind.change(5, kind.many() ? "connect: [5, 5]" : "connect: 5"));
          desk.write(kind.change(5, "connect: 5"));
          relates(desk, kind, "1|mine", "5|free");
          counts(desk, kind, 6);
        });
  }

  @OnEachFront
  void disconnectKeepsTheRow(Desk desk) {
    each(
        kind -> {
          desk.write(kind.change(1, kind.drop("disconnect", 1)));
          relates(desk, kind);
          counts(desk, kind, 6);
        });
    desk.has("SELECT source_type, source_id FROM book WHERE id = 1", "null|null");
  }

  @OnEachFront
  void deleteRemovesTheRow(Desk desk) {
    each(
        kind -> {
          desk.write(kind.change(1, kind.drop("delete", 1)));
          relates(desk, kind);
          counts(desk, kind, 5);
        });
  }

  @OnEachFront
  void oneInputReplacesARow(Desk desk) {
    each(
        kind -> {
          desk.write(kind.change(1, "create: {name: \"new\"}, " + kind.drop("delete", 1)));
          relates(desk, kind, "1|new");
          counts(desk, kind, 6);
        });
  }

  @OnEachFront
  void syncLeavesExactlyTheNamedRowsAndThoseThatAreHidden(Desk desk) {
    each(
        Kind::many,
        kind -> {
          desk.write(kind.change(3, "sync: []"));
          desk.write(kind.change(1, "sync: [1, 5]"));
          relates(desk, kind, "1|mine", "1|free");
          desk.write(kind.change(1, "sync: [5]"));
          relates(desk, kind, "1|free");
          desk.write(kind.change(1, "sync: []"));
          relates(desk, kind);
          counts(desk, kind, 6);
        });
    desk.has("SELECT label_id FROM labelling WHERE subject_type = 'Play'", "5");
  }

  @OnEachFront
  void nullFalseAndEmptyActionsDoNothing(Desk desk) {
    each(
        kind -> {
          desk.write(
              kind.change(
                  1,
                  kind.many()
                      ? "sync: null, delete: [], create: []"
                      : "delete: false, disconnect: false, connect: null"));
          relates(desk, kind, "1|mine");
        });
  }

  @OnEachFront
  void anotherParentsRowIsNotFound(Desk desk) {
    each(
        Kind::many,
        kind -> {
          for (int id : List.of(2, 5)) {
            desk.refuses("NOT_FOUND", kind.change(1, kind.rename(id, "taken")));
            desk.refuses("NOT_FOUND", kind.change(1, "upsert: {id: " + id + ", name: \"taken\"}"));
            desk.refuses("NOT_FOUND", kind.change(1, "delete: [1, " + id + "]"));
            desk.refuses("NOT_FOUND", kind.change(1, "disconnect: " + id));
          }
        });
  }

  @OnEachFront
  void aToOneUpsertThatNamesAnotherRowIsNotFound(Desk desk) {
    each(
        kind -> !kind.many(),
        kind -> {
          desk.refuses("NOT_FOUND", kind.change(5, "upsert: {id: 2, name: \"taken\"}"));
          desk.refuses("NOT_FOUND", kind.change(1, "upsert: {id: 2, name: \"taken\"}"));
        });
  }

  @OnEachFront
  void aHiddenRowIsAnsweredAsAMissingOne(Desk desk) {
    each(
        kind -> {
          assertThat(desk.refuses("NOT_FOUND", kind.change(5, "connect: 6")).json())
              .isEqualTo(desk.send(kind.change(5, "connect: 9")).json());
          assertThat(desk.refuses("NOT_FOUND", kind.change(3, kind.rename(3, "seen"))).json())
              .isEqualTo(desk.send(kind.change(5, kind.rename(9, "seen"))).json());
          desk.refuses("NOT_FOUND", kind.change(3, kind.drop("delete", 3)));
          desk.refuses("NOT_FOUND", kind.change(3, "upsert: {id: 3, name: \"seen\"}"));
          if (kind.many()) {
            desk.refuses("NOT_FOUND", kind.change(3, "disconnect: 3"));
            desk.refuses("NOT_FOUND", kind.change(1, "sync: [6]"));
          }
        });
  }

  @OnEachFront
  void aPolicyOfTheRelatedTypeIsAskedBeforeAnythingIsWritten(Desk desk) {
    each(
        kind -> {
          List<String> changes =
              new ArrayList<>(
                  List.of(
                      kind.rename(4, "open"),
                      kind.drop("delete", 4),
                      "upsert: {id: 4, name: \"open\"}"));
          if (kind.childHoldsKey()) {
            changes.add(kind.drop("disconnect", 4));
            desk.as("ann").refuses("FORBIDDEN", kind.change(5, "connect: 4"));
          }
          for (String change : changes) {
            assertThat(desk.as("ann").refuses("FORBIDDEN", kind.change(4, change)).sql())
                .doesNotContainPattern("(?m)^(UPDATE|DELETE|INSERT)");
          }
        });
  }

  @OnEachFront
  void aRelatedRowCannotBePutOutOfReach(Desk desk) {
    each(
        kind -> {
          desk.refuses("FORBIDDEN", kind.change(1, kind.rename(1, "hidden")));
          desk.refuses("FORBIDDEN", kind.change(5, "create: {name: \"hidden\"}"));
        });
  }

  @OnEachFront
  void aPlainForeignKeyReachesOnlyWhatTheViewerSees(Desk desk) {
    for (String input :
        List.of(
            "shelfId: 6",
            "shelfId: 9",
            "sourceType: \"Film\", sourceId: 6",
            "sourceType: \"Play\", sourceId: 2",
            "sourceType: \"Book\", sourceId: 1",
            "sourceId: 1")) {
      desk.refuses("NOT_FOUND", "updateBook(id: 5, input: {" + input + "}) { id }");
      desk.refuses("NOT_FOUND", "createBook(input: {title: \"new\", " + input + "}) { id }");
    }
    desk.refuses("NOT_FOUND", "updateBook(id: 2, input: {sourceType: \"Play\"}) { id }");
    desk.write(
            "updateBook(id: 5, input: {shelfId: 5, sourceType: \"Play\", sourceId: 1}) { shelf { name } source { ... on Play { name } } }")
        .has("updateBook", "{shelf: {name: 'free'}, source: {name: 'Hamlet'}}");
  }

  @OnEachFront
  void anActionThatDoesNothingLetsNoForeignKeyPastItsCheck(Desk desk) {
    desk.send("updateBook(id: 5, input: {shelfId: 6, shelf: {disconnect: true}}) { id }");
    desk.has("SELECT shelf_id FROM book WHERE id = 5", "null");
  }

  @OnEachFront
  void aSecondRowForAHasOneIsAConflict(Desk desk) {
    each(
        kind -> kind.childHoldsKey() && !kind.many(),
        kind -> {
          desk.refuses("CONFLICT", kind.change(1, "create: {name: \"new\"}"));
          desk.refuses("CONFLICT", kind.change(1, "connect: 5"));
        });
  }

  @OnEachFront
  void oneRowUnderTwoActionsIsRefused(Desk desk) {
    each(
        Kind::many,
        kind -> {
          desk.refuses(
              "BAD_USER_INPUT",
              kind.change(1, "update: [{id: 1, name: \"a\"}, {id: 1, name: \"b\"}]"));
          desk.refuses("BAD_USER_INPUT", kind.change(1, "delete: 1, " + kind.rename(1, "gone")));
          desk.refuses("BAD_USER_INPUT", kind.change(1, "disconnect: 1, connect: 1"));
        });
  }

  @OnEachFront
  void eachNewChildGetsItsOwnChildren(Desk desk) {
    desk.write(
        """
        updateBook(id: 5, input: {chapters: {create: [
          {name: "a", notes: {create: [{name: "a1"}, {name: "a2"}]}},
          {id: 50, name: "b", notes: {create: {name: "b1"}}},
          {name: "c", notes: {create: {name: "c1"}}}]}}) { id }""");
    desk.has(
        "SELECT c.name, n.name FROM chapter c JOIN note n ON n.subject_id = c.id AND n.subject_type = 'Chapter'",
        "a|a1",
        "a|a2",
        "b|b1",
        "c|c1");
    desk.refuses(
        "NOT_FOUND",
        Kind.HAS_MANY.change(1, "update: {id: 1, notes: {update: {id: 1, name: \"the book's\"}}}"));
  }
}
