package dev.fresnel.conformance.migration;

import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One table, which the tests migrate while the API runs. */
@Schema
public interface Stock {
  @GraphQLType
  @Table
  @Crud
  @SearchBy
  record Part(
      @Id int partId, String label, BigDecimal price, double mass, @Nullable Instant sold) {}
}
