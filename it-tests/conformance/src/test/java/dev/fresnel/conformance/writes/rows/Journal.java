package dev.fresnel.conformance.writes.rows;

import static dev.fresnel.annotation.Crud.Operation.CREATE;
import static dev.fresnel.annotation.Crud.Operation.DELETE;
import static dev.fresnel.annotation.Crud.Operation.FORCE_DELETE;
import static dev.fresnel.annotation.Crud.Operation.RESTORE;
import static dev.fresnel.annotation.Crud.Operation.UPDATE;
import static dev.fresnel.annotation.Crud.Operation.UPSERT;

import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.CreatedAt;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.DatabaseDefault;
import dev.fresnel.annotation.Discriminator;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Name;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.StoredAs;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Unique;
import dev.fresnel.annotation.UpdatedAt;
import dev.fresnel.annotation.Version;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.Write;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Omittable;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Tables with each kind of key, written by generated mutations and by the user's own shapes. */
@Schema
interface Journal {
  @GraphQLType
  @Table
  @Crud({CREATE, UPDATE, UPSERT, DELETE, RESTORE, FORCE_DELETE})
  record Post(
      @Id @ReadOnly int postId,
      String title,
      @Nullable String summary,
      @DatabaseDefault String status,
      @ReadOnly int likes,
      @CreatedAt Instant createdAt,
      @UpdatedAt LocalDateTime updatedAt,
      @SoftDelete @Nullable Instant deletedAt) {
    interface Relations {
      @HasMany
      @Writable({Writable.Operation.CREATE, Writable.Operation.UPDATE, Writable.Operation.DELETE})
      List<Reply> replies();
    }
  }

  @GraphQLType
  @Table
  record Reply(@Id @ReadOnly int replyId, int postId, String body) {}

  @GraphQLType
  @Table
  @Crud
  record Country(@Id String code, String name, @Nullable Integer people) {}

  @GraphQLType
  @Table
  @Crud
  record Seat(@Id String hall, @Id int place, @Nullable String guest) {}

  @GraphQLType
  @Table
  @Crud
  record Counter(@Id int counterId, @Version int version, int total) {}

  @GraphQLType
  @Table
  @Crud({CREATE})
  record Visit(@Id @ReadOnly int visitId) {}

  @Interface
  @Table
  @Discriminator("kind")
  sealed interface Pet permits Cat, Dog {
    @Id
    int petId();

    String name();
  }

  @GraphQLType
  @Crud
  record Cat(@Id int petId, @Unique String name, int lives) implements Pet {}

  @GraphQLType
  @Crud
  @StoredAs("dog")
  record Dog(@Id int petId, String name, @Nullable String trick) implements Pet {}

  @Input
  record NewReply(String body) {}

  @Input
  record NewPost(
      @Name("headline") String title, @Nullable String status, @Nullable List<NewReply> replies) {}

  @Input
  record ReplyEdit(int replyId, String body) {}

  @Input
  record ReplyChanges(@Nullable List<ReplyEdit> update, @Nullable List<Integer> delete) {}

  @Input
  record PostEdit(
      int postId,
      @Nullable String title,
      @Nullable String summary,
      @Nullable ReplyChanges replies) {}

  @Input
  record CountryValues(String code, @Nullable String name, @Nullable Integer people) {}

  @Input
  record SeatKey(String hall, int place) {}

  @Input
  record Patch(Omittable<String> summary) {}

  interface Mutations {
    @Mutation
    @Write(CREATE)
    Post publish(NewPost post);

    @Mutation
    @Write(CREATE)
    List<Post> publishAll(List<NewPost> posts);

    @Mutation
    @Write(UPDATE)
    Post edit(PostEdit edit);

    @Mutation
    @Write(UPDATE)
    Post summarize(int postId, @Nullable String summary);

    @Mutation
    @Write(UPDATE)
    List<Post> editAll(List<PostEdit> edits);

    @Mutation
    @Write(UPSERT)
    Country put(CountryValues country);

    @Mutation
    @Write(UPSERT)
    List<Country> putAll(List<CountryValues> countries);

    @Mutation
    @Write(DELETE)
    Post trash(int postId);

    @Mutation
    @Write(DELETE)
    List<Post> trashAll(List<Integer> postIds);

    @Mutation
    @Write(RESTORE)
    List<Post> restoreAll(List<Integer> postIds);

    @Mutation
    @Write(FORCE_DELETE)
    List<Post> shredAll(List<Integer> postIds);

    @Mutation
    @Write(RESTORE)
    List<Post> restoreTitled(@Eq String title);

    @Mutation
    @Write(DELETE)
    List<Seat> free(List<SeatKey> seats);

    @Mutation
    @Write(DELETE)
    @SearchBy
    List<Country> purge();
  }

  final class Code {
    private Code() {}

    @Mutation
    static String describe(Patch patch, Omittable<Integer> rank) {
      return patch.summary().orElse("kept") + " " + rank.orElse(-1);
    }

    @Mutation
    static @Nullable Integer found(Handle handle, @Context Jdbi jdbi, String code, boolean fail) {
      handle.execute("INSERT INTO country (code, name) VALUES (?, 'New')", code);
      jdbi.useHandle(same -> same.execute("UPDATE country SET people = 1 WHERE code = ?", code));
      if (fail) {
        throw new ClientException(ErrorCode.BAD_USER_INPUT, "No flag");
      }
      return 1;
    }
  }

  /** The tables, and the rows that each test starts from. */
  static Stage stage() {
    return new Stage(
        JournalSchema::create,
        """
        CREATE TABLE post (
          post_id SERIAL PRIMARY KEY, title VARCHAR(20) NOT NULL, summary VARCHAR(20),
          status VARCHAR(9) DEFAULT 'draft' NOT NULL, likes INT DEFAULT 7 NOT NULL,
          created_at TIMESTAMP NOT NULL, updated_at TIMESTAMP NOT NULL, deleted_at TIMESTAMP);
        CREATE TABLE reply (reply_id SERIAL PRIMARY KEY, post_id INT NOT NULL REFERENCES post (post_id), body VARCHAR(20) NOT NULL);
        CREATE TABLE country (code VARCHAR(9) PRIMARY KEY, name VARCHAR(20) NOT NULL UNIQUE, people INT CHECK (people >= 0));
        CREATE TABLE seat (hall VARCHAR(9), place INT, guest VARCHAR(9), PRIMARY KEY (hall, place));
        CREATE TABLE counter (counter_id INT PRIMARY KEY, version INT NOT NULL, total INT NOT NULL);
        CREATE TABLE visit (visit_id SERIAL PRIMARY KEY);
        CREATE TABLE pet (pet_id SERIAL PRIMARY KEY, kind VARCHAR(9) NOT NULL, name VARCHAR(9) NOT NULL, lives INT, trick VARCHAR(9));
        """,
        """
        INSERT INTO post VALUES
          (1, 'Bread', 'Flour', 'live', 1, '2020-01-01 00:00:00', '2020-01-01 00:00:00', NULL),
          (2, 'Soup', 'Water', 'live', 2, '2020-01-01 00:00:00', '2020-01-01 00:00:00', NULL),
          (3, 'Burnt', NULL, 'live', 3, '2020-01-01 00:00:00', '2020-01-01 00:00:00', '2020-02-01 00:00:00');
        INSERT INTO reply VALUES (1, 1, 'Good'), (2, 1, 'Dry');
        INSERT INTO country VALUES ('no', 'Norway', 5), ('se', 'Sweden', 10);
        INSERT INTO seat VALUES ('a', 1, 'Ann'), ('a', 2, 'Bob'), ('b', 1, 'Cy'), ('b', 2, 'Di');
        INSERT INTO counter VALUES (1, 1, 0);
        INSERT INTO pet VALUES (1, 'Cat', 'Tom', 9, NULL), (2, 'dog', 'Rex', NULL, 'sit');
        """);
  }
}
