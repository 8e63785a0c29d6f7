package dev.fresnel.conformance.scopes;

import dev.fresnel.conformance.harness.Fixture;

/** The rows behind {@link Blog}: posts 3 and 6 and the writer Cat are deleted. */
final class BlogRows {
  private BlogRows() {}

  static Fixture fixture() {
    return Fixture.of(
        BlogSchema::create,
        """
        CREATE TABLE writer (writer_id INT PRIMARY KEY, name TEXT NOT NULL, deleted_at TIMESTAMP);
        INSERT INTO writer VALUES
          (1, 'Ann', NULL), (2, 'Bob', NULL), (3, 'Cat', '2024-01-01 00:00:00'), (4, 'Dan', NULL);
        CREATE TABLE post (
          post_id INT PRIMARY KEY, writer_id INT NOT NULL, title TEXT NOT NULL, views INT, deleted_at TIMESTAMP);
        INSERT INTO post VALUES
          (1, 1, 'Bread', 100, NULL),
          (2, 1, 'Rye bread', 20, NULL),
          (3, 1, 'Burnt', 900, '2024-01-01 00:00:00'),
          (4, 2, 'Why?', NULL, NULL),
          (5, 3, 'Soup', 250, NULL),
          (6, 4, 'Gone', 500, '2024-01-01 00:00:00');
        CREATE TABLE topic (topic_id INT PRIMARY KEY, name TEXT NOT NULL);
        INSERT INTO topic VALUES (1, 'baking'), (2, 'fire'), (3, 'grain');
        CREATE TABLE post_topic (post_id INT NOT NULL, topic_id INT NOT NULL);
        INSERT INTO post_topic VALUES (1, 1), (2, 3), (3, 1), (3, 2);
        """);
  }
}
