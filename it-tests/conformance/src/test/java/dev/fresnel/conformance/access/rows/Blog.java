package dev.fresnel.conformance.access.rows;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Computed;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.GroupBy;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.JsonColumn;
import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.Maximum;
import dev.fresnel.annotation.MorphMany;
import dev.fresnel.annotation.MorphTo;
import dev.fresnel.annotation.Node;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Recursive;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Sum;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Select;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Row rules of each kind, with relations of each kind between them. An {@code AUDITOR} passes every
 * rule.
 */
@Schema
interface Blog {
  @Interface
  @Node
  sealed interface Entry permits Post, Note {
    int score();

    int personId();

    interface Relations {
      @BelongsTo
      @Nullable Person person();

      @MorphMany("entry")
      @SearchBy
      @SortBy
      @Paginate
      @GroupBy
      List<Bookmark> bookmarks();

      @Count("bookmarks")
      int bookmarkCount();

      @Computed("{score} + COALESCE({person.score}, 2)")
      int standing();
    }
  }

  /** Seen inside the tenant. */
  @GraphQLType
  @Table
  @Node
  record Person(@Id int personId, @Hidden String tenant, int score) {
    interface Relations {
      @HasMany
      @SearchBy
      @SortBy
      @Paginate
      @GroupBy
      List<Post> posts();

      @HasMany
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      @GroupBy
      List<Entry> entries();

      @HasOne
      @OrderBy("score desc")
      @Nullable Post best();

      @Through({"posts", "replies"})
      @SearchBy
      @SortBy
      @GroupBy
      List<Reply> feedback();

      @BelongsToMany(table = "liking", from = "person_id", to = "post_id")
      @SearchBy
      @SortBy
      @Paginate
      @GroupBy
      List<Post> liked();

      @Hidden
      @HasMany
      List<Friendship> friendships();

      @BelongsToMany(table = "friendship", from = "person_id", to = "friend_id")
      List<Person> friends();

      @Recursive("friends")
      @GroupBy
      @SearchBy
      @SortBy
      @Paginate
      List<Person> circle();

      @Count("entries")
      int entryCount();

      @Count("feedback")
      int feedbackCount();

      @Maximum("posts.score")
      @Nullable Integer topScore();

      @Computed("{entryCount} - {best.score}")
      @Nullable Integer spread();
    }

    @RowRule
    static Condition<Person> sameTenant(Viewer viewer) {
      String tenant = viewer.attribute("tenant");
      if (viewer.hasRole("AUDITOR")) {
        return Blog_PersonTable.ROWS.all();
      }
      return tenant == null ? Blog_PersonTable.ROWS.none() : Blog_PersonTable.TENANT.equal(tenant);
    }

    @Field
    static int postsSeen(@With List<Post> posts) {
      return posts.size();
    }

    @Field
    @SearchBy
    @SortBy
    @Paginate
    @GroupBy
    static Select<Post> discussed(@With int personId) {
      return Blog_PostTable.ROWS.where(
          Blog_PostTable.PERSON_ID.equal(personId).and(Blog_PostTable.REPLIES.any()));
    }
  }

  @Table
  record Friendship(@Id int personId, @Id int friendId) {}

  /** Seen unless its score is below zero. */
  @GraphQLType
  @Table
  record Liking(@Id int personId, @Id int postId, int score) {
    interface Relations {
      @BelongsTo
      @Nullable Post post();
    }

    @RowRule
    static Condition<Liking> notADislike(Viewer viewer) {
      return viewer.hasRole("AUDITOR")
          ? Blog_LikingTable.ROWS.all()
          : Blog_LikingTable.SCORE.greaterThanOrEqual(0);
    }
  }

  /** Seen if it is published, the viewer's own, or by someone who calls the viewer a friend. */
  @GraphQLType
  @Table
  record Post(
      @Id int postId,
      int personId,
      int score,
      boolean published,
      @Hidden @SoftDelete @Nullable LocalDateTime deletedAt)
      implements Entry {
    interface Relations {
      @HasMany
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      @GroupBy
      List<Reply> replies();

      @BelongsToMany(table = "liking", from = "post_id", to = "person_id")
      @SearchBy
      @SortBy
      @GroupBy
      List<Person> fans();

      @Link
      @SearchBy
      @SortBy
      @Nullable Liking liking();

      @Count("fans")
      int fanCount();

      @Sum("replies.score")
      long replyScore();
    }

    @RowRule
    static Condition<Post> publishedMineOrAFriends(Viewer viewer) {
      return viewer.hasRole("AUDITOR")
          ? Blog_PostTable.ROWS.all()
          : Blog_PostTable.PUBLISHED
              .equal(true)
              .or(Blog_PostTable.PERSON_ID.isViewer(viewer))
              .or(
                  Blog_PostTable.PERSON.any(
                      Blog_PersonTable.FRIENDSHIPS.any(
                          Blog_FriendshipTable.FRIEND_ID.isViewer(viewer))));
    }
  }

  /** Seen by its owner. */
  @GraphQLType
  @Table
  record Note(@Id int noteId, @Owner(except = "AUDITOR") int personId, int score)
      implements Entry {}

  @GraphQLType
  record Rating(int stars) {}

  /** Seen if its post is, unless it is voted below zero. */
  @GraphQLType
  @Table
  record Reply(
      @Id int replyId,
      int postId,
      int score,
      Rating rating,
      @JsonColumn Rating review,
      List<Integer> marks,
      Json notes) {
    interface Relations {
      @BelongsTo
      @Nullable Post post();

      @Computed("{post.person.score} + {post.standing}")
      @Nullable Integer reach();
    }

    @RowRule
    static Condition<Reply> underAVisiblePost(Viewer viewer) {
      return viewer.hasRole("AUDITOR")
          ? Blog_ReplyTable.ROWS.all()
          : Blog_ReplyTable.POST.anyVisible();
    }

    @RowRule
    static Condition<Reply> notVotedDown(Viewer viewer) {
      return viewer.hasRole("AUDITOR")
          ? Blog_ReplyTable.ROWS.all()
          : Blog_ReplyTable.SCORE.greaterThanOrEqual(0);
    }
  }

  /** Seen by its owner. */
  @GraphQLType
  @Table
  record Bookmark(
      @Id int bookmarkId,
      @Owner(except = "AUDITOR") int ownerId,
      String entryType,
      int entryId,
      int score) {
    interface Relations {
      @MorphTo
      @Nullable Entry entry();
    }
  }

  interface Queries {
    @Query
    @SearchBy
    @SortBy
    @Paginate
    @GroupBy
    List<Person> people();

    @Query
    @SearchBy
    @SortBy
    @Paginate(Paginate.Style.CURSOR)
    @GroupBy
    List<Post> posts();

    @Query
    @SearchBy
    @SortBy
    @Paginate
    @GroupBy
    List<Entry> entries();

    @Query
    @SearchBy
    @SortBy
    @GroupBy
    List<Reply> replies();

    @Query
    @SearchBy
    @SortBy
    @GroupBy
    List<Bookmark> bookmarks();

    @Query
    @Count(of = Entry.class)
    @SearchBy
    int entryCount();
  }
}
