package dev.fresnel.conformance.mysql;

import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.runtime.Json;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Columns that the drivers of MySQL and MariaDB treat differently. */
@Schema
public interface Ledger {
  @GraphQLType
  @Table
  @Crud
  @SearchBy
  @SortBy
  record Folio(
      @Id int folioId,
      boolean closed,
      @Nullable LocalDate opened,
      @Nullable LocalDateTime checked,
      @Nullable List<BigDecimal> sums,
      @Nullable Json extra,
      @Nullable String raw) {
    interface Relations {
      @HasMany("folioId")
      List<Posting> postings();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  record Posting(@Id int postingId, int folioId) {}
}
