package dev.fresnel.conformance.computed.padding;

import dev.fresnel.annotation.Computed;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;

/** Computed fields over a CHAR column. */
@Schema
public interface Depot {
  @GraphQLType
  @Table
  @SearchBy
  record Crate(@Id int crateId, String code) {
    interface Relations {
      @Computed("{code}")
      String copy();

      @Computed(value = "{code} || '!'", mysql = "CONCAT({code}, '!')")
      String marked();
    }
  }
}
