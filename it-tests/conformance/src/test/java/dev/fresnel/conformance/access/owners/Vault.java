package dev.fresnel.conformance.access.owners;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Discriminator;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Node;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Scope;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Select;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The edges of row rules: odd ids, failing rules, and rows that the user's code returns. */
@Schema
interface Vault {
  record Tenant(String name) {}

  @GraphQLType
  @Table
  @SearchBy
  @Paginate
  @Node
  record Letter(@Id int letterId, @Owner(except = "ADMIN") @Nullable String ownerId, String text) {}

  @GraphQLType
  @Table
  @SearchBy
  record Locker(@Id int lockerId, @Owner int ownerId) {}

  @GraphQLType
  @Table
  @SearchBy
  record Stamp(@Id int stampId, int letterId, int folderId) {
    interface Relations {
      @BelongsTo
      Letter letter();

      @BelongsTo
      @Nullable Folder folder();
    }

    @Field
    static @Nullable String preview(@With("letter.text") @Nullable String text) {
      return text;
    }

    static Condition<Stamp> onALetter() {
      return Vault_StampTable.LETTER.any();
    }
  }

  @GraphQLType
  @Table
  record Folder(@Id int folderId, String tenant) {
    @RowRule
    static Condition<Folder> ofTenant(@Context Tenant tenant) {
      if (tenant.name().isEmpty()) {
        throw new IllegalStateException("directory hunter2 is down");
      }
      return tenant.name().equals("none") ? null : Vault_FolderTable.TENANT.equal(tenant.name());
    }
  }

  @Interface
  @Table("item")
  @Discriminator("kind")
  sealed interface Item permits Poster, Diary {
    @Id
    int itemId();
  }

  @GraphQLType
  record Poster(@Id int itemId) implements Item {}

  @GraphQLType
  record Diary(@Id int itemId, @Owner String ownerId) implements Item {}

  @GraphQLType
  record Envelope(@Nullable Letter letter) {}

  interface Queries {
    @Query
    @Nullable List<Folder> folders();

    @Query
    @Paginate
    List<Item> items();

    @Query
    @Scope("onALetter")
    List<Stamp> usedStamps();

    @Query
    static List<Letter> fetched() {
      return List.of(new Letter(1, "ann", "dear"), new Letter(3, "bo", "yours"));
    }

    @Query
    @Paginate
    static List<Letter> fetchedPages() {
      return fetched();
    }

    @Query
    static List<Envelope> envelopes() {
      return fetched().stream().map(Envelope::new).toList();
    }

    @Query
    static List<Folder> fetchedFolders() {
      return List.of(new Folder(1, "north"), new Folder(2, "south"));
    }

    @Query
    static List<Item> fetchedItems() {
      return List.of(new Poster(1), new Diary(2, "ann"), new Diary(3, "bo"));
    }

    @Query
    static Select<Letter> anyLetter() {
      return Vault_LetterTable.ROWS.where(Vault_LetterTable.ROWS.sql("1 = 0 OR 1 = 1"));
    }
  }
}
