package dev.fresnel.conformance.verification.failures;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Computed;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.FullText;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each record is sound over the right table, and fails in its own way over a wrong one. */
@Schema
interface Garage {
  enum Fuel {
    PETROL,
    DIESEL
  }

  @GraphQLType
  @Table
  record Depot(@Id int depotId, int code) {}

  @GraphQLType
  @Table
  record DepotNote(@Id int depotId) {}

  @GraphQLType
  @Table
  @Crud
  @SearchBy
  record Van(
      @Id int vanId,
      int home,
      int base,
      String notes,
      Fuel fuel,
      @Nullable Integer cargo,
      @ReadOnly int twice,
      @Nullable List<Integer> axles) {
    interface Relations {
      @Computed("{base} + bonus")
      int score();

      @BelongsTo("home")
      Depot homeDepot();

      @BelongsTo("home")
      @Nullable DepotNote homeNote();

      @BelongsTo(value = "base", references = "code")
      Depot baseDepot();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @Computed("SELECT other_id FROM other")
  record Spare(@Id int otherId) {}

  interface Queries {
    @Query
    List<Van> search(@FullText({"notes"}) String words);
  }
}
