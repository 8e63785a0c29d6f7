package library;

import base.Country;
import dev.fresnel.annotation.*;
import dev.fresnel.runtime.Next;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.*;
import java.util.List;

/** One of each kind of declaration that another module can use. */
public interface Catalog {
  @Interface
  sealed interface Item permits Book, Film {
    String title();
  }

  @Scalar
  record Isbn(String text) {}

  @Input
  record Span(int from, int to) {}

  @Middleware(Shouting.class)
  @interface Shout {}

  final class Shouting {
    private Shouting() {}

    public static String apply(Next<String> next) {
      return next.get() + "!";
    }
  }

  @GraphQLType
  record Note(String text) {}

  @GraphQLType
  @Table
  @SearchBy
  record Author(@Id int authorId, String name, int countryId) {
    public interface Relations {
      @BelongsTo
      Country country();

      @HasMany
      List<Book> books();
    }
  }

  @GraphQLType
  @Table
  record Book(@Id int bookId, String title, Isbn isbn, int pages, int authorId) implements Item {
    @RowRule
    public static Condition<Book> printed() {
      return Catalog_BookTable.PAGES.greaterThan(0);
    }
  }

  @GraphQLType
  @Table
  record Film(@Id int filmId, String title) implements Item {}

  /** Release 0.1.0 did not ask a policy that reads the row about a create. */
  @GraphQLType
  @Table
  @Crud
  @Policy(OwnDiary.class)
  record Diary(@Id int diaryId, String writer) {}

  final class OwnDiary {
    private OwnDiary() {}

    public static boolean allows(Viewer viewer, @Parent Diary diary) {
      return diary.writer().equals(viewer.id());
    }
  }

  final class Operators {
    private Operators() {}

    @Operator
    public static <T> Condition<T> longerThan(SqlColumn<T, String> column, int length) {
      return column.table().sql("LENGTH(?) > ?", column, length);
    }
  }
}
