package dev.fresnel.conformance.limits;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Cost;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.Filter;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.query.Select;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A few rows from which a client can ask for far too much. */
@Schema
interface Hive {
  int CELLS = 10_000;
  int CELLS_IN_A_COMB = 100;
  int PAIRS_OF_A_CELL = 300;
  int SCROLL_LENGTH = 60_000;

  @GraphQLType
  @Table
  record Cell(@Id int cellId, int combId, @Nullable Integer aboveId, @Nullable Integer besideId) {
    interface Relations {
      @BelongsTo
      Comb comb();

      @BelongsTo
      @Nullable Cell above();

      @BelongsTo
      @Nullable Cell beside();

      @HasMany("aboveId")
      @Paginate
      List<Cell> below();
    }

    @Field
    @SuppressWarnings("DoNotCallSuggester")
    static @Nullable Integer sting() {
      throw new ClientException("STUNG", "Ouch");
    }

    @Field
    @Cost(10_000)
    static int honey() {
      return 1;
    }
  }

  @GraphQLType
  @Table
  record Comb(@Id int combId) {
    interface Relations {
      @HasMany
      List<Cell> cells();
    }
  }

  /** A view of three million rows. */
  @GraphQLType
  @Table
  record Pair(@Id int cellId, @Id int otherId) {}

  /** A view of 600 MB in each column of text; a glyph is three bytes. */
  @GraphQLType
  @Table
  record Scroll(@Id int cellId, String text, String glyphs) {}

  interface Queries {
    @Query
    @SearchBy
    @SortBy
    @Paginate
    @Nullable List<Cell> cells();

    @Query
    @Paginate(Paginate.Style.CURSOR)
    @Nullable List<Cell> feed();

    @Query
    @Nullable Cell cell(@Eq int cellId);

    @Query
    @Nullable List<Cell> firstCells(
        @Filter(value = "cellId", is = Filter.Comparison.LESS_THAN_OR_EQUAL) int count);

    @Query
    @Nullable List<Pair> pairs(
        @Filter(value = "cellId", is = Filter.Comparison.LESS_THAN_OR_EQUAL) int cells);

    @Query
    @Nullable List<Scroll> scrolls(
        @Filter(value = "cellId", is = Filter.Comparison.LESS_THAN_OR_EQUAL) int count);

    @Query
    static @Nullable Boolean take(
        @Nullable String text,
        @Nullable Json json,
        @Nullable BigDecimal decimal,
        @Nullable BigInteger integer,
        @Nullable List<Integer> list) {
      return true;
    }

    @Query
    static @Nullable List<Integer> zeros(int count) {
      return Collections.nCopies(count, 0);
    }

    @Query
    static @Nullable Select<Cell> slow() {
      return Hive_CellTable.ROWS.where(
          Hive_CellTable.ROWS.sql(
              "? = (SELECT MAX(a.cell_id + b.cell_id + c.cell_id) FROM cell a, cell b, cell c WHERE"
                  + " c.cell_id < 9)",
              Hive_CellTable.CELL_ID));
    }

    @Query
    static CompletableFuture<@Nullable String> never() {
      return new CompletableFuture<>();
    }
  }

  static void fill(Sandbox sandbox) {
    sandbox
        .run(
            """
            CREATE TABLE comb (comb_id INT PRIMARY KEY);
            CREATE TABLE cell (cell_id INT PRIMARY KEY, comb_id INT NOT NULL, above_id INT, beside_id INT);
            CREATE TABLE sheet (text TEXT NOT NULL, glyphs TEXT NOT NULL);
            CREATE VIEW pair AS SELECT a.cell_id, b.cell_id AS other_id FROM cell a, cell b
              WHERE b.cell_id <= %d;
            CREATE VIEW scroll AS SELECT cell_id, (SELECT text FROM sheet) AS text,
              (SELECT glyphs FROM sheet) AS glyphs FROM cell;
            """
                .formatted(PAIRS_OF_A_CELL))
        .insert("sheet", List.of(List.of("x".repeat(SCROLL_LENGTH), "蜂".repeat(SCROLL_LENGTH / 3))))
        .insert("comb", IntStream.range(0, CELLS / CELLS_IN_A_COMB).mapToObj(List::of).toList())
        .run(
            "INSERT INTO cell (cell_id, comb_id) SELECT a.comb_id * %d + b.comb_id + 1, a.comb_id FROM comb a, comb b;"
                .formatted(CELLS_IN_A_COMB))
        .run("[POSTGRES] ANALYZE cell;");
  }
}
