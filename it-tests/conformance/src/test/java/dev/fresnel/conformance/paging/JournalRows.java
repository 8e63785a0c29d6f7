package dev.fresnel.conformance.paging;

import dev.fresnel.conformance.harness.Fixture;

/** Seven events, with ties, NULLs and times a microsecond apart. */
final class JournalRows {
  private JournalRows() {}

  static Fixture fixture() {
    return Fixture.of(
        JournalSchema::create,
        """
        CREATE TABLE event (event_id INT PRIMARY KEY, score INT NOT NULL, seen TIMESTAMP);
        INSERT INTO event VALUES
          (70, 1, '2024-03-10 02:30:00.000001'),
          (10, 2, NULL),
          (50, 1, '2024-03-10 02:30:00.000002'),
          (20, 1, NULL),
          (60, 2, '2024-03-10 02:30:00'),
          (30, 1, '2024-03-10 02:30:00.000001'),
          (40, 2, '2024-03-10 02:30:00.000002');
        """);
  }
}
