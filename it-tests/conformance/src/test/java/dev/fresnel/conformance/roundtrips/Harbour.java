package dev.fresnel.conformance.roundtrips;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Table;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Ships with relations whose keys are numbers, texts and UUIDs. */
@Schema(include = Harbour.class)
interface Harbour {

  @GraphQLType
  @Table
  @Paginate
  record Ship(@Id int shipId, String name, String portId, UUID companyId) {
    interface Relations {
      @BelongsTo
      @Nullable Port port();

      @BelongsTo
      @Nullable Company company();

      @HasMany
      List<Crate> crates();

      @Count("crates")
      int crateCount();

      @HasOne
      @Nullable Gauge gauge();

      @HasOne
      @Nullable Delay delay();
    }
  }

  @GraphQLType
  @Table
  record Port(@Id String portId, String name) {}

  @GraphQLType
  @Table
  record Company(@Id UUID companyId, String name) {}

  @GraphQLType
  @Table
  record Crate(
      @Id int crateId, int shipId, String label, @Nullable Integer productId, int permitId) {
    interface Relations {
      @BelongsTo
      @Nullable Product product();

      @BelongsTo
      @Nullable Permit permit();
    }
  }

  @GraphQLType
  @Table
  record Product(@Id int productId, String name) {}

  @GraphQLType
  @Table
  record Permit(@Id int permitId, @Owner String holder) {}

  /** A view that divides by zero. */
  @GraphQLType
  @Table
  record Gauge(@Id int shipId, int reading) {}

  /** A view that sleeps. */
  @GraphQLType
  @Table
  record Delay(@Id int shipId, String waited) {}
}
