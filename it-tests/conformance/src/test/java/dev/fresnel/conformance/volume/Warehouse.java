package dev.fresnel.conformance.volume;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;

@Schema
public interface Warehouse {
  @GraphQLType
  @Table
  @SearchBy
  record Crate(@Id int crateId, String code, int aisle) {
    interface Relations {
      @BelongsTo("code")
      Label label();

      @BelongsTo({"aisle", "crateId"})
      Slot slot();
    }
  }

  @GraphQLType
  @Table
  record Label(@Id String code, int weight) {}

  @GraphQLType
  @Table
  record Slot(@Id int aisle, @Id int place, int weight) {}

  interface Queries {
    @Query
    @Count(of = Crate.class)
    @SearchBy
    int crateCount();
  }
}
