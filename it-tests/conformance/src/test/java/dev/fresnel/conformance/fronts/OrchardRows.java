package dev.fresnel.conformance.fronts;

import dev.fresnel.conformance.harness.Fixture;

/** The rows behind {@link Orchard}. */
final class OrchardRows {
  private OrchardRows() {}

  static Fixture fixture() {
    return Fixture.of(
        OrchardSchema::create,
        """
        CREATE TABLE tree (tree_id INT PRIMARY KEY, name TEXT NOT NULL, height INT NOT NULL);
        INSERT INTO tree VALUES (1, 'Apple', 3), (2, 'Fig', 0), (3, 'Oak', 20);
        CREATE TABLE fruit (fruit_id INT PRIMARY KEY, name TEXT NOT NULL, tree_id INT);
        INSERT INTO fruit VALUES (1, 'Gala', 1), (2, 'Fuji', 1), (3, 'Mission', 2), (4, 'Windfall', NULL);
        """);
  }
}
