package dev.fresnel.example;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Table;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A building with bunks. */
@GraphQLType
@Table
record Hut(@Id int hutId, int trailId, String name, @Nullable BigDecimal fee, int bunks)
    implements Shelter, Place {
  interface Relations {
    @BelongsTo
    Trail trail();
  }
}
