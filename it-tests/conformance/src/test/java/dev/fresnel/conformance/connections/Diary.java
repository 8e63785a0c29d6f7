package dev.fresnel.conformance.connections;

import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;
import org.jdbi.v3.core.Handle;

@Schema
interface Diary {
  String TABLE = "CREATE TABLE note (note_id SERIAL PRIMARY KEY, body TEXT NOT NULL)";

  @GraphQLType
  @Table
  @SearchBy
  @Crud
  record Note(@Id @ReadOnly int noteId, String body) {}

  final class Scribe {
    private Scribe() {}

    @Mutation
    static boolean scribble(Handle handle) {
      handle.execute("INSERT INTO note (body) VALUES ('crossed out')");
      handle.rollback();
      return true;
    }

    /** Copies its note in a callback of JDBI's, and may fail after it has written. */
    @Mutation
    static boolean jot(Handle handle, String body, boolean fail) {
      handle.useTransaction(same -> same.execute("INSERT INTO note (body) VALUES (?)", body));
      handle.afterCommit(
          () -> handle.execute("INSERT INTO note (body) VALUES (?)", "after " + body));
      if (fail) {
        throw new IllegalStateException("the pen is dry");
      }
      return true;
    }
  }
}
