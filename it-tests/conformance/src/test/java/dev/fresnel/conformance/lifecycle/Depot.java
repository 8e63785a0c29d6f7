package dev.fresnel.conformance.lifecycle;

import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Errors;
import dev.fresnel.runtime.query.Select;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Fields that fail in each way that a field can. */
@Schema
interface Depot {
  @GraphQLType
  @Table
  record Crate(@Id int crateId, @Nullable Integer outerId) {
    interface Relations {
      @HasMany("outerId")
      List<Crate> inner();
    }

    @Field
    static @Nullable Integer weight(@With int crateId) {
      if (crateId % 2 == 0) {
        throw new ClientException("UNWEIGHED", "Crate {0} has not been weighed", crateId);
      }
      return crateId;
    }

    @Field
    static int sureWeight(@With int crateId) {
      return weight(crateId);
    }
  }

  /** Its table is never created. */
  @GraphQLType
  @Table("secret_ledger")
  record Ledger(@Id int ledgerId) {}

  interface Queries {
    @Query
    List<Crate> crates();

    @Query
    @Nullable List<Crate> maybeCrates();

    @Query
    @Nullable List<Ledger> ledgers();

    @Query
    @Paginate(maxSize = 5, defaultSize = 5)
    List<Crate> paged();

    @Query
    @Guard
    @Nullable List<Crate> guarded();

    @Query
    static @Nullable Select<Crate> misspelt() {
      return Depot_CrateTable.ROWS.where(Depot_CrateTable.ROWS.sql("secret_column = 1"));
    }

    @Query
    static String ok() {
      return "ok";
    }

    @Query
    @SuppressWarnings("DoNotCallSuggester")
    static @Nullable String order(String item) {
      throw new ClientException("OUT_OF_STOCK", "Only {0} of {1} left", 2, item)
          .withExtension("left", 2)
          .withExtension("shops", List.of(Map.of("city", "Oslo")));
    }

    @Query
    @SuppressWarnings("DoNotCallSuggester")
    static @Nullable String broken() throws IOException {
      throw new IOException("disk hunter2");
    }

    @Query
    static CompletableFuture<@Nullable String> later() {
      return CompletableFuture.supplyAsync(
          () -> {
            throw new ClientException(ErrorCode.CONFLICT, "Too late");
          });
    }

    @Query
    static String promised() {
      return null;
    }

    @Query
    static List<String> prices(List<String> shops, Errors errors) {
      shops.stream()
          .filter(shop -> shop.startsWith("x"))
          .forEach(
              shop -> errors.add(new ClientException("SHOP_DOWN", "{0} did not answer", shop)));
      return shops.stream().filter(shop -> !shop.startsWith("x")).toList();
    }
  }

  String ROWS =
      """
      CREATE TABLE crate (crate_id INT PRIMARY KEY, outer_id INT);
      INSERT INTO crate VALUES (1, NULL), (2, 1), (3, 1), (4, 3);
      """;
}
