package dev.fresnel.conformance.property;

import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.JsonColumn;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.runtime.Json;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table with embedded records, JSON records, lists and plain JSON. */
@Schema
interface Harvest {
  @GraphQLType
  record Yield(int score, @Nullable String name) {}

  @GraphQLType
  record Grower(
      String name,
      @Nullable Integer score,
      @Nullable BigDecimal fee,
      @Nullable LocalDateTime seen,
      @Nullable Boolean fit,
      @Nullable Yield best,
      @Nullable List<String> labels) {}

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate(Paginate.Style.CURSOR)
  @Crud
  record Crate(
      @Id int id,
      @Nullable Yield picked,
      @JsonColumn @Nullable Grower grower,
      @JsonColumn @Nullable List<Grower> helpers,
      @Nullable List<String> labels,
      @Nullable List<Integer> scores,
      @Nullable List<Integer> sizes,
      @Nullable Json notes) {}
}
