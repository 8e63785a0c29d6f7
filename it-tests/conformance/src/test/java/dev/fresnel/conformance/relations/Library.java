package dev.fresnel.conformance.relations;

import dev.fresnel.annotation.Average;
import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.Filter;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.Maximum;
import dev.fresnel.annotation.Minimum;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Sum;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.annotation.With;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Every kind of relation and aggregate, over integer, text, UUID and composite keys. */
@Schema
public interface Library {
  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Author(@Id int authorId, String name, @Nullable Integer mentorId) {
    interface Relations {
      @BelongsTo
      @Nullable Author mentor();

      @HasMany("mentorId")
      @SearchBy
      @SortBy
      List<Author> pupils();

      @HasOne
      @Nullable Profile profile();

      @HasOne
      @OrderBy("published desc")
      @Nullable Book latestBook();

      @HasMany
      @SearchBy
      @SortBy
      List<Book> books();

      @HasMany
      @SortBy
      @OrderBy({"published desc", "title"})
      List<Book> newestBooks();

      @HasMany
      List<Book> longBooks(@Filter(value = "pages", is = Filter.Comparison.GREATER_THAN) int over);

      @HasMany
      @SearchBy
      @SortBy
      @Paginate
      List<Book> bookPages();

      @HasMany
      @SortBy
      @Paginate(Paginate.Style.SIMPLE)
      List<Book> bookSlices();

      @HasMany
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Book> bookConnection();

      @Through({"books", "chapters"})
      @SearchBy
      @SortBy
      @Paginate
      List<Chapter> chapters();

      @Through({"books", "tags"})
      List<Tag> tags();

      @Count("books")
      int bookCount();

      @Count("tags")
      int tagCount();

      @Count("books")
      @SearchBy
      int matchingBooks();

      @Sum("books.pages")
      long pageTotal();

      @Sum("books.price")
      @SearchBy
      BigDecimal priceTotal();

      @Average("books.pages")
      @Nullable Double meanPages();

      @Minimum("books.published")
      @Nullable LocalDate debut();

      @Maximum("books.title")
      @Nullable String lastTitle();
    }
  }

  @GraphQLType
  @Table
  record Profile(@Id int profileId, int authorId, String city) {}

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Book(
      @Id int bookId,
      @Nullable Integer authorId,
      String title,
      int pages,
      @Nullable BigDecimal price,
      @Nullable LocalDate published) {
    interface Relations {
      @BelongsTo
      @Nullable Author author();

      @HasMany
      List<Chapter> chapters();

      @BelongsToMany(table = "tagging", from = "book_id", to = "slug")
      List<Tag> tags();

      @Through({"author", "profile"})
      @Nullable Profile authorProfile();

      @Link
      @Nullable Tagging tagging();
    }

    @Field
    static String label(@With String title, @With("author.name") @Nullable String author) {
      return (author == null ? "Anonymous" : author) + ": " + title;
    }

    @Field
    boolean thick() {
      return pages > 250;
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Chapter(@Id int bookId, @Id int position, String heading) {
    interface Relations {
      @BelongsTo
      Book book();

      @HasMany({"bookId", "chapterPosition"})
      List<Note> notes();

      @Count("notes")
      int noteCount();

      @BelongsToMany(
          table = "bookmark",
          from = {"book_id", "chapter_position"},
          to = "patron_id")
      List<Patron> patrons();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Note(@Id int noteId, int bookId, @Nullable Integer chapterPosition, UUID patronId) {
    interface Relations {
      @BelongsTo({"bookId", "chapterPosition"})
      @Nullable Chapter chapter();

      @BelongsTo
      Patron patron();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  record Patron(@Id UUID patronId, String name) {
    interface Relations {
      @HasMany
      List<Note> notes();

      @BelongsToMany(
          table = "bookmark",
          from = "patron_id",
          to = {"book_id", "chapter_position"})
      @Paginate(Paginate.Style.CURSOR)
      List<Chapter> bookmarks();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Tag(@Id String slug) {
    interface Relations {
      @BelongsToMany(table = "tagging", from = "slug", to = "book_id")
      @SearchBy
      @SortBy
      @Paginate
      List<Book> books();

      @Sum("books.pages")
      long pageTotal();
    }
  }

  @GraphQLType
  @Table
  record Tagging(@Id int bookId, @Id String slug, int weight) {}

  interface Queries {
    @Query
    @Count(of = Book.class)
    @SearchBy
    int bookCount();

    @Query
    @Sum(value = "pages", of = Book.class)
    @SearchBy
    long pageTotal();

    @Query
    @Average(value = "pages", of = Book.class)
    @SearchBy
    @Nullable Double meanPages();

    @Query
    @Minimum(value = "price", of = Book.class)
    @SearchBy
    @Nullable BigDecimal lowestPrice();

    @Query
    @Maximum(value = "published", of = Book.class)
    @Nullable LocalDate lastPublished(@Eq int authorId);

    @Query
    @SortBy(random = true)
    @Paginate
    @OrderBy({"author.name desc nulls last", "pages desc"})
    List<Book> shelf();
  }
}
