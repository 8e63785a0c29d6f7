package dev.fresnel.conformance.relations;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
import java.time.Duration;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a query sees of a write that commits between two of its statements. */
class ConsistencyTest {
  @RegisterExtension static final Fixture LIBRARY = LibraryRows.fixture();

  private static Answer readWhileRenaming(Database database, boolean snapshot) {
    Client client = LIBRARY.fresh(database);
    client.sandbox().run("[SQLITE] PRAGMA journal_mode = WAL");
    RequestListener renamer =
        new RequestListener() {
          @Override
          public void statement(String sql, Duration took, int rows) {
            client.sandbox().run("UPDATE book SET title = 'Renamed'");
          }
        };
    return client
        .using(
            jdbi ->
                LibrarySchema.builder(jdbi)
                    .snapshotReads(snapshot)
                    .listener(request -> renamer)
                    .build())
        .execute(Request.of("{ author(authorId: 3) { books { title } } }"));
  }

  @OnEachDatabase
  void aLaterLevelSeesItByDefault(Database database) {
    readWhileRenaming(database, false).hasValues("author.books.title", "Renamed");
  }

  @OnEachDatabase
  void withSnapshotReadsNoLevelSeesIt(Database database) {
    readWhileRenaming(database, true).hasValues("author.books.title", "Caves");
  }
}
