package dev.fresnel.example;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Table;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Ground for tents. */
@GraphQLType
@Table
record Campsite(
    @Id int campsiteId, int trailId, String name, @Nullable BigDecimal fee, boolean water)
    implements Shelter {
  interface Relations {
    @BelongsTo
    Trail trail();
  }
}
