package dev.fresnel.faults.inputs;

import dev.fresnel.annotation.*;
import dev.fresnel.runtime.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Every built-in scalar as a column, and the usual ones as keys. The stored cursors and ids name
 * these types, fields and rows, so those must stay as they are.
 */
@Schema
public interface Lab {
  String TABLES =
      """
      CREATE TABLE sample (
        sample_id BIGINT PRIMARY KEY, words VARCHAR(40), prose TEXT, flag BOOLEAN, small SMALLINT,
        whole INT, big BIGINT, huge NUMERIC(30), rough FLOAT4, fine DOUBLE PRECISION,
        money NUMERIC(12, 2), born DATE, opens TIME, wall TIMESTAMP, moment TIMESTAMPTZ, token UUID,
        color VARCHAR(10), grade INT, doc JSONB, bytes BYTEA, tags JSONB);
      [POSTGRES] ALTER TABLE sample DROP tags, ADD tags TEXT[];
      [POSTGRES] CREATE INDEX sample_prose ON sample (prose);
      [H2] ALTER TABLE sample ALTER COLUMN tags VARCHAR(40) ARRAY;
      INSERT INTO sample VALUES
        (1, 'a "b" 🌊', 'a', FALSE, -32768, -7, 9007199254740992, 9, 0.1, 0.1, 9.50, '1582-10-10',
         '09:00:00', '2024-03-10 02:30:00', '2024-01-01 00:00:00',
         '0a000000-0000-4000-8000-000000000000', 'GREEN', 1, NULL, NULL, NULL),
        (2, 'z', 'z', TRUE, 32767, 7, 9007199254740993, 10, 2.5, 1E300, 10.00, '2024-02-29',
         '23:59:59.000001', '2024-03-10 02:30:00.12', '2024-06-01 00:00:00',
         'f0000000-0000-4000-8000-000000000000', 'RED', 2, NULL, NULL, NULL);
      INSERT INTO sample (sample_id) VALUES (3), (4);
      [POSTGRES, H2] UPDATE sample SET moment = '2024-01-01 00:00:00+00' WHERE sample_id = 1;
      CREATE TABLE shelf (code VARCHAR(40) PRIMARY KEY);
      INSERT INTO shelf VALUES ('a:b/é?>'), ('z');
      CREATE TABLE badge (token UUID PRIMARY KEY);
      INSERT INTO badge VALUES
        ('0a000000-0000-4000-8000-000000000000'), ('f0000000-0000-4000-8000-000000000000');
      CREATE TABLE shift (desk INT NOT NULL, worked DATE NOT NULL, PRIMARY KEY (desk, worked));
      INSERT INTO shift VALUES (1, '2024-02-29'), (1, '2024-03-01');
      """;

  String SECRET = "the secret of the stored cursors";

  enum Color {
    GREEN,
    RED
  }

  @GraphQLType
  @Table
  @Node
  @Crud
  @SearchBy
  @SortBy
  @Paginate(Paginate.Style.CURSOR)
  @SuppressWarnings("ArrayRecordComponent") // A binary column is a byte array.
  record Sample(
      @Id long sampleId,
      @Nullable String words,
      @Nullable String prose,
      @Nullable Boolean flag,
      @Nullable Short small,
      @Nullable Integer whole,
      @Nullable Long big,
      @Nullable BigInteger huge,
      @Nullable Float rough,
      @Nullable Double fine,
      @Nullable BigDecimal money,
      @Nullable LocalDate born,
      @Nullable LocalTime opens,
      @Nullable LocalDateTime wall,
      @Nullable Instant moment,
      @Nullable UUID token,
      @Nullable Color color,
      @Guard @Nullable Integer grade,
      @Nullable Json doc,
      byte @Nullable [] bytes,
      @Nullable List<String> tags) {}

  @GraphQLType
  @Table
  @Node
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record Shelf(@Id String code) {}

  @GraphQLType
  @Table
  @Node
  @Paginate(Paginate.Style.CURSOR)
  record Badge(@Id UUID token) {}

  @GraphQLType
  @Table
  @Node
  @Paginate(Paginate.Style.CURSOR)
  record Shift(@Id int desk, @Id LocalDate worked) {}
}
