package dev.fresnel.conformance.resolvers.code;

import dev.fresnel.annotation.Batch;
import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Default;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Namespace;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Parent;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Sum;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Selection;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Select;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Each way in which a user's method may take its inputs and give its result. */
@Schema
interface Shop {
  @GraphQLType
  @Table
  record Author(@Id int authorId, String name, @Hidden @Nullable String email) {
    interface Relations {
      @HasMany
      List<Book> books();

      @Count("books")
      int bookCount();

      @Hidden
      @Sum("books.pages")
      long pages();
    }

    @Field
    String contact() {
      return name + " <" + email + ">";
    }

    @Field
    static String output(@With int bookCount, @With long pages) {
      return bookCount + "/" + pages;
    }

    @Field
    static Optional<Book> longest(@With List<Book> books) {
      return books.stream().max(Comparator.comparing(Book::pages));
    }

    @Field
    @SearchBy
    @SortBy
    @Paginate
    static Select<Book> longerThan(@With int authorId, int pages) {
      return Shop_BookTable.ROWS.where(
          Shop_BookTable.AUTHOR_ID.equal(authorId).and(Shop_BookTable.PAGES.greaterThan(pages)));
    }

    @Field
    @Paginate(Paginate.Style.SIMPLE)
    static List<Book> backwards(@With List<Book> books) {
      return books.stream().sorted(Comparator.comparing(Book::bookId).reversed()).toList();
    }
  }

  @GraphQLType
  @Table
  record Book(@Id int bookId, String title, int pages, int authorId, @Nullable Integer sequelId) {
    interface Relations {
      @BelongsTo
      Author author();

      @BelongsTo
      @Nullable Book sequel();
    }

    @Field
    static String label(
        @With String title, @With("author.name") String author, @Default(": ") String separator) {
      return author + separator + title;
    }

    @Field
    static @Nullable String continuedBy(@With("sequel.author.name") @Nullable String name) {
      return name;
    }

    @Field
    static int shelfMates(@With("author.bookCount") int count) {
      return count - 1;
    }

    @Field
    static CompletableFuture<Author> writer(@With Author author) {
      return CompletableFuture.supplyAsync(() -> author);
    }
  }

  /** Not stored, but it holds records that are. */
  @GraphQLType
  record Pick(String reason, Book book) implements Suggestion {}

  @GraphQLType
  record Apology(String text) implements Suggestion {}

  @Union
  sealed interface Suggestion permits Pick, Apology {}

  @Input
  record Span(int min, @Default("1000") int max) {}

  @Input
  record Wish(List<Span> lengths, @Nullable String note) {}

  record Till(String currency) {}

  /** A class that the factory asks for. It notes its calls. */
  final class Warehouse {
    final List<String> calls = new CopyOnWriteArrayList<>();

    @Field
    @Batch
    List<Integer> stock(@Parent List<Book> books, @Default("0") int reserved) {
      calls.add("stock of " + books.size());
      return books.stream().map(book -> book.bookId() * 10 - reserved).toList();
    }

    @Field
    @Batch
    Map<Book, @Nullable Author> signedBy(@Parent List<Book> books, @With List<Author> author) {
      Map<Book, Author> signed = new HashMap<>();
      for (int i = 0; i < books.size(); i++) {
        if (books.get(i).pages() > 250) {
          signed.put(books.get(i), author.get(i));
        }
      }
      return signed;
    }

    @Field(of = Book.class)
    @Batch
    CompletionStage<List<String>> bin(@With List<String> title) {
      calls.add("bins of " + title.size());
      return CompletableFuture.supplyAsync(
          () -> title.stream().map(text -> text.substring(0, 1)).toList());
    }

    @Field
    @Batch
    List<@Nullable Integer> miscounted(@Parent List<Book> books) {
      return List.of(books.size());
    }
  }

  /** A second such class, which shows the order of the factory's parameters. */
  final class Archive {
    private final Jdbi jdbi;

    Archive(Jdbi jdbi) {
      this.jdbi = jdbi;
    }

    @Field
    int reprints(@Parent Book book, Handle request) {
      return jdbi.withHandle(
          own -> own.getConnection() == request.getConnection() ? book.bookId() : -1);
    }
  }

  interface Queries {
    @Query
    List<Author> authors();

    @Query
    List<Book> books();

    @Query
    static List<Book> bySql(Handle handle, int atLeast) {
      return handle
          .select(
              "SELECT book_id, title, pages, author_id FROM book WHERE pages >= ? ORDER BY pages",
              atLeast)
          .map(
              (row, context) ->
                  new Book(row.getInt(1), row.getString(2), row.getInt(3), row.getInt(4), null))
          .list();
    }

    @Query
    static List<Suggestion> suggestions() {
      return List.of(
          new Pick("new", new Book(90, "Draft", 1, 2, 1)),
          new Apology("no more"),
          new Pick("old", new Book(91, "Notes", 2, 1, null)));
    }

    @Query
    static Set<String> genres() {
      return new TreeSet<>(List.of("verse", "essay"));
    }

    @Query
    static List<List<Author>> panels() {
      return List.of(
          List.of(new Author(1, "Ann", null), new Author(3, "Cy", null)),
          List.of(),
          List.of(new Author(2, "Bo", null)));
    }

    @Query
    @SearchBy
    @SortBy
    @Paginate(Paginate.Style.CURSOR)
    static Select<Book> wished(Wish wish) {
      Condition<Book> fits = Shop_BookTable.ROWS.none();
      for (Span span : wish.lengths()) {
        fits = fits.or(Shop_BookTable.PAGES.between(span.min(), span.max()));
      }
      return Shop_BookTable.ROWS.where(fits).orderBy(Shop_BookTable.PAGES.desc());
    }

    @Query
    @Paginate
    static List<Author> invented() {
      return IntStream.rangeClosed(1, 5).mapToObj(i -> new Author(i, "n" + i, null)).toList();
    }

    @Query
    @Paginate(Paginate.Style.CURSOR)
    static List<Author> inventedFeed() {
      return invented();
    }

    @Query
    static @Nullable String greeting(Viewer viewer, Locale locale, @Context Till till) {
      return viewer.id() + " " + locale + " " + till.currency();
    }

    @Query
    static boolean hasTill(@Context @Nullable Till till) {
      return till != null;
    }

    @Query
    static Pick probe(Selection selection, int size) {
      String seen =
          selection.coordinate()
              + " "
              + selection.arguments()
              + " "
              + new TreeSet<>(selection.fields())
              + " "
              + selection.contains("book.author.name");
      return new Pick(seen, new Book(size, "Probe", 1, 1, null));
    }
  }

  @Namespace("stockroom")
  final class Changes {
    @Mutation
    static Author rename(Handle handle, @Id int authorId, String suffix) {
      String name =
          handle
                  .select("SELECT name FROM author WHERE author_id = ?", authorId)
                  .mapTo(String.class)
                  .one()
              + suffix;
      handle.execute("UPDATE author SET name = ? WHERE author_id = ?", name, authorId);
      if (suffix.equals("!")) {
        throw new ClientException("LOUD", "No shouting");
      }
      return new Author(authorId, name, null);
    }

    @Query
    static int shelves() {
      return 7;
    }
  }

  @Namespace("stockroom")
  interface MoreQueries {
    @Query
    @Count(of = Book.class)
    int titles();
  }

  String ROWS =
      """
      CREATE TABLE author (author_id INT PRIMARY KEY, name VARCHAR(20) NOT NULL, email VARCHAR(20));
      CREATE TABLE book (book_id INT PRIMARY KEY, title VARCHAR(20) NOT NULL, pages INT NOT NULL,
        author_id INT NOT NULL, sequel_id INT);
      INSERT INTO author VALUES (1, 'Ann', 'a@x'), (2, 'Bo', 'b@x'), (3, 'Cy', NULL);
      INSERT INTO book VALUES (1, 'Ash', 100, 1, 3), (2, 'Birch', 300, 1, NULL),
        (3, 'Cedar', 200, 2, 2), (4, 'Dogwood', 400, 1, NULL);
      """;
}
