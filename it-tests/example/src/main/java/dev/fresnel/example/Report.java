package dev.fresnel.example;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One walker's account of a trail. */
@GraphQLType
@Table
record Report(@Id int reportId, int trailId, LocalDate walked, int stars, @Nullable String remark) {
  interface Relations {
    @BelongsTo
    Trail trail();
  }
}
