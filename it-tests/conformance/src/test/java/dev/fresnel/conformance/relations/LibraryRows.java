package dev.fresnel.conformance.relations;

import dev.fresnel.conformance.harness.Fixture;

/** The rows behind {@link Library}. */
final class LibraryRows {
  static final String PIA = "11111111-1111-4111-8111-111111111111";
  static final String QUIN = "aaaaaaaa-aaaa-4aaa-8aaa-aaaaaaaaaaaa";

  private LibraryRows() {}

  static Fixture fixture() {
    return Fixture.of(
        LibrarySchema::create,
        """
        CREATE TABLE author (author_id INT PRIMARY KEY, name TEXT NOT NULL, mentor_id INT);
        INSERT INTO author VALUES (4, 'Dee', 2), (1, 'Ada', NULL), (3, 'Cy', 1), (2, 'Ben', 1);
        CREATE TABLE profile (profile_id INT PRIMARY KEY, author_id INT NOT NULL, city TEXT NOT NULL);
        INSERT INTO profile VALUES (1, 2, 'Bergen'), (2, 1, 'Accra'), (3, 4, 'Delhi');
        CREATE TABLE book (
          book_id INT PRIMARY KEY, author_id INT, title TEXT NOT NULL, pages INT NOT NULL,
          price NUMERIC(6, 2), published DATE);
        INSERT INTO book VALUES
          (7, NULL, 'Atlas', 900, 99.99, '2020-02-02'),
          (5, 2, 'Fjords', 451, 0.20, '1999-12-31'),
          (1, 1, 'Tides', 100, 10.50, '2001-05-01'),
          (3, 1, 'Dunes', 200, NULL, '2005-03-03'),
          (2, 1, 'Reefs', 300, 20.25, '2010-01-01'),
          (4, 2, 'Moors', 50, 0.10, '1999-12-31'),
          (6, 3, 'Caves', 120, NULL, NULL);
        CREATE TABLE chapter (
          book_id INT NOT NULL, position INT NOT NULL, heading TEXT NOT NULL,
          PRIMARY KEY (book_id, position));
        INSERT INTO chapter VALUES
          (4, 3, 'Mist'), (1, 2, 'Flow'), (1, 1, 'Ebb'), (2, 1, 'Coral'), (4, 1, 'Heath'), (4, 2, 'Bog');
        CREATE TABLE patron (patron_id UUID PRIMARY KEY, name TEXT NOT NULL);
        INSERT INTO patron VALUES ('$QUIN', 'Quin'), ('$PIA', 'Pia');
        CREATE TABLE note (
          note_id INT PRIMARY KEY, book_id INT NOT NULL, chapter_position INT, patron_id UUID NOT NULL);
        INSERT INTO note VALUES
          (1, 1, 2, '$PIA'), (2, 2, 1, '$QUIN'), (3, 1, 2, '$QUIN'), (4, 4, NULL, '$PIA');
        CREATE TABLE bookmark (patron_id UUID NOT NULL, book_id INT NOT NULL, chapter_position INT NOT NULL);
        INSERT INTO bookmark VALUES ('$PIA', 4, 1), ('$PIA', 1, 2), ('$PIA', 4, 3), ('$QUIN', 1, 2);
        CREATE TABLE tag (slug VARCHAR(20) PRIMARY KEY);
        INSERT INTO tag VALUES ('sea'), ('land'), ('void'), ('cold');
        CREATE TABLE tagging (
          book_id INT NOT NULL, slug VARCHAR(20) NOT NULL, weight INT NOT NULL, PRIMARY KEY (book_id, slug));
        INSERT INTO tagging VALUES
          (1, 'sea', 5), (2, 'sea', 3), (5, 'sea', 1), (3, 'land', 9), (4, 'land', 2), (5, 'land', 7), (5, 'cold', 4);
        """
            .replace("$PIA", PIA)
            .replace("$QUIN", QUIN));
  }
}
