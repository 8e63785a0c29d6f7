package app;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import org.jdbi.v3.core.Jdbi;

public final class Main {
  private static final String TABLES =
      """
      CREATE TABLE country (country_id INT PRIMARY KEY, name VARCHAR NOT NULL);
      CREATE TABLE author (author_id INT PRIMARY KEY, name VARCHAR NOT NULL, country_id INT NOT NULL);
      CREATE TABLE book (book_id INT PRIMARY KEY, title VARCHAR NOT NULL, isbn VARCHAR NOT NULL,
        pages INT NOT NULL, author_id INT NOT NULL);
      CREATE TABLE film (film_id INT PRIMARY KEY, title VARCHAR NOT NULL);
      CREATE TABLE diary (diary_id INT PRIMARY KEY, writer VARCHAR NOT NULL);
      CREATE TABLE review (review_id INT PRIMARY KEY, verdict VARCHAR NOT NULL, book_id INT NOT NULL);
      INSERT INTO country VALUES (1, 'Peru');
      INSERT INTO author VALUES (1, 'Ana', 1), (2, 'Bartolo', 1);
      INSERT INTO book VALUES (1, 'Dunes', 'a', 100, 1), (2, 'Tides', 'b', 200, 2),
        (3, 'Reefs', 'c', 300, 2), (4, 'Draft', 'd', 0, 1);
      INSERT INTO film VALUES (1, 'Mist');
      INSERT INTO review VALUES (1, 'good', 1), (2, 'early', 4);
      """;
  private static final String COUNTRY = "{ authorsOf(word: \"Dun\") { name country { name } } }";

  private Main() {}

  public static void main(String[] arguments) {
    Jdbi jdbi = Jdbi.create("jdbc:h2:mem:mixed;DB_CLOSE_DELAY=-1");
    jdbi.useHandle(handle -> handle.createScript(TABLES).execute());
    Api api = ShopSchema.builder(jdbi).debug(true).build();
    if (arguments.length > 0) {
      expect(
          api,
          COUNTRY,
          "library.Catalog_Author_Resolvers refers to a type that has since been compiled again");
      return;
    }
    expect(api, COUNTRY, "{'data':{'authorsOf':[{'name':'Ana','country':{'name':'Peru'}}]}}");
    expect(
        api,
        "{ allBooks { isbn } }",
        "{'data':{'allBooks':[{'isbn':'a'},{'isbn':'b'},{'isbn':'c'}]}}");
    expect(
        api,
        "{ findBooks(search: {pages: {from: 0, to: 300}, except: \"b\"}) { title } }",
        "{'data':{'findBooks':[{'title':'Reefs'},{'title':'Dunes'}]}}");
    expect(
        api,
        "{ items { title } }",
        "{'data':{'items':[{'title':'Dunes'},{'title':'Mist'},{'title':'Reefs'},{'title':'Tides'}]}}");
    expect(
        api,
        "{ reviews { verdict book { title } } }",
        "{'data':{'reviews':[{'verdict':'good!','book':{'title':'Dunes'}},"
            + "{'verdict':'early!','book':null}]}}");
    expect(
        api,
        "{ reviews(where: {book: {where: {title: {longerThan: 4}}}}) { reviewId } }",
        "{'data':{'reviews':[{'reviewId':'1'}]}}");
    expect(api, "{ notes { text } }", "{'data':{'notes':[{'text':'open'}]}}");
    String create =
        "mutation { createReview(input: {reviewId: 3, verdict: \"ok\", bookId: %d}) { book { title } } }";
    expect(api, create.formatted(4), "NOT_FOUND");
    expect(api, create.formatted(2), "{'data':{'createReview':{'book':{'title':'Tides'}}}}");
    checkPolicyOnCreate(api);
  }

  /** The last create would be a duplicate if an earlier one had been stored. */
  private static void checkPolicyOnCreate(Api api) {
    Request create =
        Request.of("mutation { createDiary(input: {diaryId: 1, writer: \"ann\"}) { writer } }");
    expect(api, create, "UNAUTHENTICATED");
    expect(api, create.withViewer(Viewer.of("bob")), "FORBIDDEN");
    expect(api, create.withViewer(Viewer.of("ann")), "{'data':{'createDiary':{'writer':'ann'}}}");
  }

  private static void expect(Api api, String query, String expected) {
    expect(api, Request.of(query), expected);
  }

  private static void expect(Api api, Request request, String expected) {
    String query = request.query();
    String actual = api.execute(request).json();
    if (!actual.contains(expected.replace('\'', '"'))) {
      throw new AssertionError(query + " gave " + actual + ", but should give " + expected);
    }
  }
}
