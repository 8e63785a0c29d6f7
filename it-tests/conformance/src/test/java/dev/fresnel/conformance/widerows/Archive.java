package dev.fresnel.conformance.widerows;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;
import java.util.List;

/** Rows of a megabyte each. */
@Schema(include = Archive.class)
interface Archive {
  @GraphQLType
  @Table
  @SearchBy
  record Box(@Id int boxId) {
    interface Relations {
      @HasMany("boxId")
      List<Scan> scans();

      @SuppressWarnings("DoubtfulReference")
      @BelongsTo("boxId")
      Scan cover();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  record Scan(@Id int scanId, int boxId, String body) {}
}
