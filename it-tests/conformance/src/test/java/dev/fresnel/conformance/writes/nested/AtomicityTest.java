package dev.fresnel.conformance.writes.nested;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Change;
import dev.fresnel.runtime.Request;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A nested write is whole or absent, and takes few statements however large it is. */
class AtomicityTest {
  @RegisterExtension static final Stage ARCHIVE = Kind.stage();

  private static final String EVERYTHING =
      """
      updateBook(id: 1, input: {
        title: "changed"
        shelf: {delete: true, create: {name: "new"}}
        source: {film: {update: {name: "renamed"}}}
        cover: {disconnect: true, connect: 5}
        icon: {upsert: {name: "renamed"}}
        chapters: {update: {id: 1, name: "renamed"}, create: {name: "new", notes: {create: {name: "deep"}}}}
        notes: {delete: 1}
        tags: {sync: [5], create: {name: "new"}}
        labels: {upsert: [{id: 1, name: "renamed"}, {id: 50, name: "new"}]}
      }) { __typename }""";

  /** Fails the statement, or the commit of some, at which a countdown reaches zero. */
  private record Fuse(AtomicInteger countdown, String sqlState, AtomicBoolean uncommitted) {
    Fuse(AtomicInteger countdown, String sqlState) {
      this(countdown, sqlState, new AtomicBoolean());
    }

    private boolean counts(String call) {
      if (call.startsWith("execute")) {
        uncommitted.set(true);
        return true;
      }
      return call.equals("commit") && uncommitted.getAndSet(false);
    }

    <T> T around(Class<T> type, Object target) {
      return type.cast(
          Proxy.newProxyInstance(
              type.getClassLoader(),
              new Class<?>[] {type},
              (proxy, method, arguments) -> {
                if (counts(method.getName()) && countdown.decrementAndGet() == 0) {
                  throw new SQLException("injected", sqlState, sqlState.equals("40001") ? 1213 : 0);
                }
                try {
                  Object result = method.invoke(target, arguments);
                  return result instanceof Connection || result instanceof Statement
                      ? around(method.getReturnType(), result)
                      : result;
                } catch (InvocationTargetException e) {
                  throw e.getCause();
                }
              }));
    }

    Api api(Desk desk, List<Change<?>> heard) {
      return ArchiveSchema.builder(
              Jdbi.create(around(DataSource.class, desk.sandbox().dataSource())))
          .onChange(Archive.Book.class, heard::add)
          .build();
    }
  }

  @OnEachFront
  void aFailureAtEachStatementAndAtTheCommitLeavesTheDatabaseUnchanged(Desk desk) {
    Fuse fuse = new Fuse(new AtomicInteger(), "XX000");
    List<Change<?>> heard = new ArrayList<>();
    Desk failing = desk.using(fuse.api(desk, heard));
    List<String> before = desk.dump();
    int failures = 0;
    for (; ; failures++) {
      fuse.countdown().set(failures + 1);
      Answer answer = failing.send(EVERYTHING);
      if (fuse.countdown().get() > 0) {
        answer.hasNoErrors();
        break;
      }
      assertThat(answer.hasError("INTERNAL_SERVER_ERROR").json()).doesNotContain("injected");
      assertThat(desk.dump()).as("after a failure at statement %d", failures + 1).isEqualTo(before);
      assertThat(heard).isEmpty();
    }
    assertThat(failures).as("at least the statements that write").isGreaterThan(16);
    assertThat(heard).hasSize(1);
    desk.has("SELECT name FROM chapter WHERE book_id = 1", "renamed", "new");
  }

  @OnEachFront({Database.H2, Database.POSTGRES, Database.MARIADB})
  void aDeadlockIsRetriedAndTheWriteHappensOnce(Desk desk) {
    Fuse fuse = new Fuse(new AtomicInteger(), "40001");
    List<Change<?>> heard = new ArrayList<>();
    Desk failing = desk.using(fuse.api(desk, heard));
    String create = Kind.HAS_MANY.change(5, "create: {name: \"new\"}");
    failing.write(create);
    fuse.countdown().set(failing.write(create).statements().size());

    failing.write(create);

    assertThat(fuse.countdown().get()).isNegative();
    desk.has("SELECT name FROM chapter WHERE book_id = 5", "new", "new", "new");
    assertThat(heard).hasSize(3);
  }

  @OnEachFront
  void tenThousandChildrenTakeAFewStatements(Desk desk) {
    List<Map<String, String>> rows =
        IntStream.range(0, 10_000).mapToObj(i -> Map.of("name", "n" + i)).toList();

    desk.send(
            Request.of(
                    """
        mutation ($rows: [BookChaptersCreateInput!]) {
          createBook(input: {title: "long", chapters: {create: $rows}}) { id }
        }""")
                .withVariables(Map.of("rows", rows)))
        .hasNoErrors()
        .tookAtMost(12);

    desk.has(
        "SELECT COUNT(DISTINCT name) FROM chapter c JOIN book b ON b.id = c.book_id WHERE b.title = 'long'",
        "10000");
  }

  @OnEachFront
  void linksAndGrandchildrenAreBatchedToo(Desk desk) {
    String tags =
        IntStream.range(0, 200).mapToObj(i -> "{name: \"t" + i + "\"}").collect(joining());
    String chapters =
        IntStream.range(0, 200)
            .mapToObj(i -> "{name: \"c%d\", notes: {create: {name: \"c%<d\"}}}".formatted(i))
            .collect(joining());
    desk.write(
        "createBook(input: {title: \"warm\", tags: {connect: 5}, chapters: {create: {name: \"a\", notes: {create: {name: \"b\"}}}}}) { id }");

    desk.write(
            "updateBook(id: 5, input: {tags: {create: [%s]}, chapters: {create: [%s]}}) { id }"
                .formatted(tags, chapters))
        // MySQL needs one more for the generated keys of each of the three tables.
        .tookAtMost(desk.sandbox().database() == Database.MYSQL ? 19 : 16);

    desk.has("SELECT COUNT(*) FROM book_tag WHERE book_id = 5", "200");
    desk.has(
        "SELECT COUNT(*) FROM chapter c JOIN note n ON n.subject_id = c.id AND n.name = c.name WHERE c.book_id = 5",
        "200");
  }

  @OnEachFront
  void thousandsOfRowsAreSyncedInAFewStatements(Desk desk) {
    List<Integer> ids = IntStream.range(100_000, 103_000).boxed().toList();
    List<List<Object>> rows = ids.stream().map(id -> List.<Object>of(id, "many")).toList();
    desk.sandbox().insert("tag", rows).insert("chapter (id, name)", rows);
    Request sync =
        Request.of(
            "mutation ($ids: [ID!]) { updateBook(id: 5, input: {tags: {sync: $ids}, chapters: {sync: $ids}}) { id } }");

    for (List<Integer> kept : List.of(ids, ids.subList(0, 10))) {
      desk.send(sync.withVariables(Map.of("ids", kept))).hasNoErrors().tookAtMost(20);
      desk.has("SELECT COUNT(*) FROM book_tag WHERE book_id = 5", "" + kept.size());
      desk.has("SELECT COUNT(*) FROM chapter WHERE book_id = 5", "" + kept.size());
    }
  }
}
