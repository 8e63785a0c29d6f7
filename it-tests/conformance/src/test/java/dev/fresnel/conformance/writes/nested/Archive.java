package dev.fresnel.conformance.writes.nested;

import static dev.fresnel.annotation.Writable.Operation.CONNECT;
import static dev.fresnel.annotation.Writable.Operation.CREATE;
import static dev.fresnel.annotation.Writable.Operation.DELETE;
import static dev.fresnel.annotation.Writable.Operation.DISCONNECT;
import static dev.fresnel.annotation.Writable.Operation.SYNC;
import static dev.fresnel.annotation.Writable.Operation.UPDATE;
import static dev.fresnel.annotation.Writable.Operation.UPSERT;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.MorphMany;
import dev.fresnel.annotation.MorphOne;
import dev.fresnel.annotation.MorphTo;
import dev.fresnel.annotation.MorphToMany;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import dev.fresnel.annotation.With;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.WritePolicy;
import dev.fresnel.runtime.query.Condition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A book with a relation of each kind. A related row named "hidden" is out of reach, and one named
 * "locked" may not be changed.
 */
@Schema
interface Archive {
  final class Unlocked {
    private Unlocked() {}

    static boolean allows(@With String name) {
      return !name.equals("locked");
    }
  }

  @GraphQLType
  @Table
  @Crud
  record Book(
      @Id @ReadOnly int id,
      String title,
      @Nullable Integer shelfId,
      @Nullable String sourceType,
      @Nullable Integer sourceId) {
    interface Relations {
      @BelongsTo
      @Writable({CREATE, UPDATE, UPSERT, CONNECT, DISCONNECT, DELETE})
      @Nullable Shelf shelf();

      @MorphTo
      @Writable({CREATE, UPDATE, UPSERT, CONNECT, DISCONNECT, DELETE})
      @Nullable Source source();

      @HasOne
      @Writable({CREATE, UPDATE, UPSERT, CONNECT, DISCONNECT, DELETE})
      @Nullable Cover cover();

      @MorphOne("subject")
      @Writable({CREATE, UPDATE, UPSERT, CONNECT, DISCONNECT, DELETE})
      @Nullable Icon icon();

      @HasMany
      @Writable({CREATE, UPDATE, UPSERT, CONNECT, DISCONNECT, DELETE, SYNC})
      List<Chapter> chapters();

      @MorphMany("subject")
      @Writable({CREATE, UPDATE, UPSERT, CONNECT, DISCONNECT, DELETE, SYNC})
      List<Note> notes();

      @BelongsToMany(table = "book_tag", from = "book_id", to = "tag_id")
      @Writable({CREATE, UPDATE, UPSERT, CONNECT, DISCONNECT, DELETE, SYNC})
      List<Tag> tags();

      @MorphToMany(
          table = "labelling",
          from = "subject_id",
          fromType = "subject_type",
          to = "label_id")
      @Writable({CREATE, UPDATE, UPSERT, CONNECT, DISCONNECT, DELETE, SYNC})
      List<Label> labels();
    }
  }

  @Union
  sealed interface Source permits Film, Play {}

  @GraphQLType
  @Table
  record Play(@Id int id, String name) implements Source {}

  @GraphQLType
  @Table
  @WritePolicy(Unlocked.class)
  record Film(@Id int id, String name) implements Source {
    @RowRule
    static Condition<Film> seen() {
      return Archive_FilmTable.NAME.notEqual("hidden");
    }
  }

  @GraphQLType
  @Table
  @WritePolicy(Unlocked.class)
  record Shelf(@Id int id, String name) {
    @RowRule
    static Condition<Shelf> seen() {
      return Archive_ShelfTable.NAME.notEqual("hidden");
    }
  }

  @GraphQLType
  @Table
  @WritePolicy(Unlocked.class)
  record Cover(@Id int id, String name, @Nullable Integer bookId) {
    @RowRule
    static Condition<Cover> seen() {
      return Archive_CoverTable.NAME.notEqual("hidden");
    }
  }

  @GraphQLType
  @Table
  @WritePolicy(Unlocked.class)
  record Icon(@Id int id, String name, @Nullable String subjectType, @Nullable Integer subjectId) {
    @RowRule
    static Condition<Icon> seen() {
      return Archive_IconTable.NAME.notEqual("hidden");
    }
  }

  @GraphQLType
  @Table
  @WritePolicy(Unlocked.class)
  record Chapter(@Id int id, String name, @Nullable Integer bookId) {
    @RowRule
    static Condition<Chapter> seen() {
      return Archive_ChapterTable.NAME.notEqual("hidden");
    }

    interface Relations {
      @MorphMany("subject")
      @Writable({CREATE, UPDATE})
      List<Note> notes();
    }
  }

  @GraphQLType
  @Table
  @WritePolicy(Unlocked.class)
  record Note(@Id int id, String name, @Nullable String subjectType, @Nullable Integer subjectId) {
    @RowRule
    static Condition<Note> seen() {
      return Archive_NoteTable.NAME.notEqual("hidden");
    }
  }

  @GraphQLType
  @Table
  @WritePolicy(Unlocked.class)
  record Tag(@Id int id, String name) {
    @RowRule
    static Condition<Tag> seen() {
      return Archive_TagTable.NAME.notEqual("hidden");
    }
  }

  @GraphQLType
  @Table
  @WritePolicy(Unlocked.class)
  record Label(@Id int id, String name) {
    @RowRule
    static Condition<Label> seen() {
      return Archive_LabelTable.NAME.notEqual("hidden");
    }
  }
}
