package app;

import dev.fresnel.annotation.*;
import dev.fresnel.runtime.query.Select;
import java.util.List;
import library.Catalog;
import library.Catalog.*;
import library.Catalog_AuthorTable;
import library.Catalog_BookTable;
import library.Catalog_ItemTable;
import org.jspecify.annotations.Nullable;

@Schema(include = {Author.class, Book.class, Diary.class, Catalog.Operators.class})
public interface Shop {
  @GraphQLType
  @Table
  @SearchBy
  @Crud(Crud.Operation.CREATE)
  record Review(@Id int reviewId, @Shout String verdict, int bookId) {
    interface Relations {
      @BelongsTo
      @Nullable Book book();
    }
  }

  @Input
  record Search(Span pages, Isbn except) {}

  final class Queries {
    private Queries() {}

    @Query
    static Select<Book> allBooks() {
      return Catalog_BookTable.ROWS;
    }

    @Query
    static Select<Book> findBooks(Search search) {
      return Catalog_BookTable.ROWS
          .where(Catalog_BookTable.PAGES.between(search.pages().from(), search.pages().to()))
          .where(Catalog_BookTable.ISBN.notEqual(search.except()))
          .orderBy(Catalog_BookTable.PAGES.desc());
    }

    @Query
    static Select<Author> authorsOf(String word) {
      return Catalog_AuthorTable.ROWS.where(
          Catalog_AuthorTable.BOOKS.any(Catalog_BookTable.TITLE.contains(word)));
    }

    @Query
    static Select<Item> items() {
      return Catalog_ItemTable.ROWS.orderBy(Catalog_ItemTable.TITLE.asc());
    }

    @Query
    @Cached(seconds = 60)
    static List<Note> notes() {
      return List.of(new Note("open"));
    }
  }
}
