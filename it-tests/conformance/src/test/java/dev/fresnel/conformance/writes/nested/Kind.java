package dev.fresnel.conformance.writes.nested;

import static java.util.stream.Collectors.joining;

import dev.fresnel.conformance.writes.harness.Stage;
import java.util.Set;
import java.util.stream.Stream;

/** The relations of a book, with the SQL that shows each as pairs of book and name. */
enum Kind {
  BELONGS_TO(
      "shelf: {%s}", "shelf", "SELECT b.id, r.name FROM book b JOIN shelf r ON r.id = b.shelf_id"),
  MORPH_TO(
      "source: {film: {%s}}",
      "film",
      "SELECT b.id, r.name FROM book b JOIN film r ON r.id = b.source_id AND b.source_type = 'Film'"),
  HAS_ONE("cover: {%s}", "cover", "SELECT book_id, name FROM cover WHERE book_id IS NOT NULL"),
  MORPH_ONE("icon: {%s}", "icon", "SELECT subject_id, name FROM icon WHERE subject_type = 'Book'"),
  HAS_MANY(
      "chapters: {%s}", "chapter", "SELECT book_id, name FROM chapter WHERE book_id IS NOT NULL"),
  MORPH_MANY(
      "notes: {%s}", "note", "SELECT subject_id, name FROM note WHERE subject_type = 'Book'"),
  BELONGS_TO_MANY(
      "tags: {%s}",
      "tag", "SELECT l.book_id, r.name FROM book_tag l LEFT JOIN tag r ON r.id = l.tag_id"),
  MORPH_TO_MANY(
      "labels: {%s}",
      "label",
      "SELECT l.subject_id, r.name FROM labelling l LEFT JOIN label r ON r.id = l.label_id WHERE l.subject_type = 'Book'");

  final String field;
  final String table;
  final String pairs;

  Kind(String field, String table, String pairs) {
    this.field = field;
    this.table = table;
    this.pairs = pairs;
  }

  boolean many() {
    return compareTo(HAS_MANY) >= 0;
  }

  boolean childHoldsKey() {
    return Set.of(HAS_ONE, MORPH_ONE, HAS_MANY, MORPH_MANY).contains(this);
  }

  /** A mutation of a book's title and of this relation. A lone item stands for a list of one. */
  String change(int book, String actions) {
    return "updateBook(id: %d, input: {title: \"changed\", %s}) { id }"
        .formatted(book, field.formatted(actions));
  }

  /** The action that renames a row, which a to-one relation knows without its key. */
  String rename(int id, String name) {
    return "update: {%s name: \"%s\"}".formatted(many() ? "id: " + id : "", name);
  }

  /** A delete or disconnect of a row. */
  String drop(String action, int id) {
    return action + ": " + (many() ? id : "true");
  }

  /**
   * For each kind, book 1 has row 1, "mine"; book 2 has "theirs"; book 3 "hidden"; book 4 "locked";
   * and book 5 has nothing. Row 5, "free", and row 6, hidden, belong to no book; with a type
   * column, row 5 belongs to play 1.
   */
  static Stage stage() {
    String names =
        "VALUES (1, 'mine'), (2, 'theirs'), (3, 'hidden'), (4, 'locked'), (5, 'free'), (6, 'hidden');\n";
    return new Stage(
        ArchiveSchema::create,
        """
        CREATE TABLE shelf (id SERIAL PRIMARY KEY, name VARCHAR(20) NOT NULL);
        CREATE TABLE film (id SERIAL PRIMARY KEY, name VARCHAR(20) NOT NULL);
        CREATE TABLE play (id SERIAL PRIMARY KEY, name VARCHAR(20) NOT NULL);
        CREATE TABLE book (
          id SERIAL PRIMARY KEY, title VARCHAR(20) NOT NULL, shelf_id INT REFERENCES shelf (id),
          source_type VARCHAR(10), source_id INT);
        CREATE TABLE cover (id SERIAL PRIMARY KEY, name VARCHAR(20) NOT NULL, book_id INT UNIQUE REFERENCES book (id));
        CREATE TABLE chapter (id SERIAL PRIMARY KEY, name VARCHAR(20) NOT NULL, book_id INT REFERENCES book (id));
        CREATE TABLE icon (id SERIAL PRIMARY KEY, name VARCHAR(20) NOT NULL, subject_type VARCHAR(10), subject_id INT);
        CREATE TABLE note (id SERIAL PRIMARY KEY, name VARCHAR(20) NOT NULL, subject_type VARCHAR(10), subject_id INT);
        CREATE TABLE tag (id SERIAL PRIMARY KEY, name VARCHAR(20) NOT NULL);
        CREATE TABLE label (id SERIAL PRIMARY KEY, name VARCHAR(20) NOT NULL);
        CREATE TABLE book_tag (
          book_id INT REFERENCES book (id), tag_id INT REFERENCES tag (id), PRIMARY KEY (book_id, tag_id));
        CREATE TABLE labelling (subject_type VARCHAR(10), subject_id INT, label_id INT REFERENCES label (id));
        """,
        Stream.of(values())
                .map(kind -> "INSERT INTO " + kind.table + " (id, name) " + names)
                .collect(joining())
            + """
        INSERT INTO play VALUES (1, 'Hamlet');
        INSERT INTO book (id, title) VALUES (1, 'one'), (2, 'two'), (3, 'three'), (4, 'four'), (5, 'five');
        UPDATE book SET shelf_id = id, source_type = 'Film', source_id = id WHERE id < 5;
        UPDATE cover SET book_id = id WHERE id < 5;
        UPDATE chapter SET book_id = id WHERE id < 5;
        UPDATE icon SET subject_type = 'Book', subject_id = id WHERE id < 5;
        UPDATE icon SET subject_type = 'Play', subject_id = 1 WHERE id = 5;
        UPDATE note SET subject_type = 'Book', subject_id = id WHERE id < 5;
        UPDATE note SET subject_type = 'Play', subject_id = 1 WHERE id = 5;
        INSERT INTO book_tag VALUES (1, 1), (2, 2), (3, 3), (4, 4);
        INSERT INTO labelling VALUES ('Book', 1, 1), ('Book', 2, 2), ('Book', 3, 3), ('Book', 4, 4), ('Play', 1, 5);
        """);
  }
}
