package dev.fresnel.conformance.scopes;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Filter;
import dev.fresnel.annotation.Filter.Comparison;
import dev.fresnel.annotation.First;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Scope;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Sum;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.annotation.Trashed;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Select;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema
public interface Blog {
  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Writer(@Id int writerId, String name, @SoftDelete @Hidden @Nullable Instant deletedAt) {
    interface Relations {
      @HasMany
      @Trashed
      List<Post> posts();

      @HasMany
      @Scope("popular")
      List<Post> hits();

      @HasOne
      @OrderBy("views desc")
      @Nullable Post bestPost();

      @Through({"posts", "topics"})
      List<Topic> topics();

      @Count("posts")
      int postCount();

      @Count("posts")
      @Scope("popular")
      int hitCount();

      @Sum("posts.views")
      long viewTotal();
    }

    static Condition<Writer> famous() {
      return Blog_WriterTable.POSTS.any(Post.popular());
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate
  @Trashed
  record Post(
      @Id int postId,
      int writerId,
      String title,
      @Nullable Integer views,
      @SoftDelete @Nullable Instant deletedAt) {
    interface Relations {
      @BelongsTo
      @Nullable Writer writer();

      @BelongsToMany(table = "post_topic", from = "post_id", to = "topic_id")
      List<Topic> topics();
    }

    static Condition<Post> popular() {
      return Blog_PostTable.VIEWS.greaterThanOrEqual(100);
    }

    static Condition<Post> writtenBy(String name) {
      return Blog_PostTable.WRITER.any(Blog_WriterTable.NAME.equal(name));
    }

    static Condition<Post> mine(Viewer viewer) {
      return Blog_PostTable.WRITER_ID.isViewer(viewer);
    }

    static Condition<Post> inHundreds(List<Integer> hundreds) {
      return Blog_PostTable.ROWS.sql(
          "FLOOR(? / 100) IN (?) OR ? = 'Why?'",
          Blog_PostTable.VIEWS,
          hundreds,
          Blog_PostTable.TITLE);
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @OrderBy("name desc")
  record Topic(@Id int topicId, String name) {
    interface Relations {
      @BelongsToMany(table = "post_topic", from = "topic_id", to = "post_id")
      List<Post> posts();
    }
  }

  @Input
  record Span(int min, int max) {}

  interface Queries {
    @Query
    List<Post> find(
        @Eq("writerId") @Nullable Integer by,
        @Filter(value = "views", is = Comparison.EQUAL) @Nullable Integer equal,
        @Filter(value = "views", is = Comparison.NOT_EQUAL) @Nullable Integer notEqual,
        @Filter(value = "views", is = Comparison.IN) @Nullable List<Integer> in,
        @Filter(value = "views", is = Comparison.NOT_IN) @Nullable List<Integer> notIn,
        @Filter(value = "views", is = Comparison.LESS_THAN) @Nullable Integer below,
        @Filter(value = "views", is = Comparison.LESS_THAN_OR_EQUAL) @Nullable Integer atMost,
        @Filter(value = "views", is = Comparison.GREATER_THAN) @Nullable Integer above,
        @Filter(value = "views", is = Comparison.GREATER_THAN_OR_EQUAL) @Nullable Integer atLeast,
        @Filter(value = "views", is = Comparison.BETWEEN) @Nullable Span within,
        @Filter(value = "views", is = Comparison.NOT_BETWEEN) @Nullable Span outside,
        @Filter(value = "title", is = Comparison.LIKE) @Nullable String like,
        @Filter(value = "title", is = Comparison.NOT_LIKE) @Nullable String unlike,
        @Filter(value = "title", is = Comparison.CONTAINS) @Nullable String has,
        @Filter(value = "title", is = Comparison.STARTS_WITH) @Nullable String starts,
        @Filter(value = "title", is = Comparison.ENDS_WITH) @Nullable String ends,
        @Filter(value = "title", is = Comparison.EQUAL_IGNORE_CASE) @Nullable String called,
        @Filter(value = "title", is = Comparison.CONTAINS_IGNORE_CASE) @Nullable String mentions,
        @Filter(value = "title", is = Comparison.NOT_CONTAINS) @Nullable String lacks,
        @Filter(value = "title", is = Comparison.NOT_STARTS_WITH) @Nullable String startsOtherwise,
        @Filter(value = "title", is = Comparison.NOT_ENDS_WITH) @Nullable String endsOtherwise,
        @Filter(value = "views", is = Comparison.ALL_BITS) @Nullable Integer allBits,
        @Filter(value = "views", is = Comparison.ANY_BITS) @Nullable Integer anyBits,
        @Filter(value = "views", is = Comparison.NO_BITS) @Nullable Integer noBits,
        @Filter(value = "views", is = Comparison.IS_NULL) @Nullable Boolean unseen,
        @Filter(value = "views", is = Comparison.IS_NOT_NULL) @Nullable Boolean seen);

    @Query
    static Select<Post> typed(String operator) {
      return Blog_PostTable.ROWS.where(
          switch (operator) {
            case "notBetween" -> Blog_PostTable.VIEWS.notBetween(20, 100);
            case "allBits" -> Blog_PostTable.VIEWS.allBits(20);
            case "anyBits" -> Blog_PostTable.VIEWS.anyBits(4);
            case "noBits" -> Blog_PostTable.VIEWS.noBits(4);
            case "notLike" -> Blog_PostTable.TITLE.notLike("%rea_");
            case "notContains" -> Blog_PostTable.TITLE.notContains("ye b");
            case "notStartsWith" -> Blog_PostTable.TITLE.notStartsWith("Br");
            case "notEndsWith" -> Blog_PostTable.TITLE.notEndsWith("?");
            default -> throw new IllegalArgumentException(operator);
          });
    }

    @Query
    @Nullable Post onlyPost(@Eq int writerId);

    @Query
    Post postByTitle(@Eq String title);

    @Query
    @First
    @OrderBy("views desc nulls last")
    @Nullable Post topPost(@Eq int writerId);

    @Query
    @Scope("popular")
    @SearchBy
    @Paginate
    List<Post> hits();

    @Query
    @Scope({"popular", "writtenBy"})
    List<Post> hitsBy(String name);

    @Query
    List<Post> browse(
        @Scope("writtenBy") @Nullable String writer,
        @Scope("popular") @Nullable Boolean popular,
        @Scope("inHundreds") @Nullable List<Integer> hundreds);

    @Query
    @Scope("mine")
    List<Post> myPosts();

    @Query
    @Scope("famous")
    List<Writer> stars();

    @Query
    @Count(of = Post.class)
    @Trashed
    int postCount();
  }
}
