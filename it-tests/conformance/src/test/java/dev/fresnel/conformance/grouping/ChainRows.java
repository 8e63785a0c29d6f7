package dev.fresnel.conformance.grouping;

/** The rows behind {@link Chain}, apart from its visits. */
final class ChainRows {
  static final String SCRIPT =
      """
      CREATE TABLE region (region_id INT PRIMARY KEY, name VARCHAR(20) NOT NULL);
      INSERT INTO region VALUES (1, 'North'), (2, 'South');
      CREATE TABLE shop (
        shop_id INT PRIMARY KEY, region_id INT NOT NULL, city TEXT NOT NULL, secret BOOLEAN NOT NULL);
      INSERT INTO shop VALUES
        (1, 1, 'Oslo', FALSE), (2, 2, 'Bern', FALSE), (3, 2, 'Lima', TRUE), (4, 1, 'Cork', FALSE);
      CREATE TABLE manager (manager_id INT PRIMARY KEY, shop_id INT NOT NULL, name VARCHAR(20) NOT NULL);
      INSERT INTO manager VALUES (1, 1, 'Ada'), (2, 1, 'Ben'), (3, 2, 'Cy');
      CREATE TABLE sale (
        sale_id INT PRIMARY KEY, shop_id INT NOT NULL, sold DATE NOT NULL, units INT NOT NULL,
        price NUMERIC(6, 2) NOT NULL, channel VARCHAR(5) NOT NULL, margin INT,
        card VARCHAR(4) NOT NULL, deleted_at TIMESTAMP);
      INSERT INTO sale VALUES
        (1, 1, '2024-01-05', 1, 0.10, 'WEB', 5, '1111', NULL),
        (2, 1, '2024-01-31', 2, 0.20, 'STORE', NULL, '2222', NULL),
        (3, 2, '2024-01-20', 3, 1.01, 'WEB', 7, '3333', NULL),
        (4, 1, '2024-02-01', 4, 2.02, 'WEB', 1, '4444', NULL),
        (5, 3, '2024-02-29', 5, 3.03, 'STORE', 2, '5555', NULL),
        (6, 2, '2024-03-01', 9, 9.99, 'WEB', 9, '6666', '2024-03-02 00:00:00');
      """;

  private ChainRows() {}
}
