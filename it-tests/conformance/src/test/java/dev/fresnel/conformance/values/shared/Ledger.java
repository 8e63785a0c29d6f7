package dev.fresnel.conformance.values.shared;

import dev.fresnel.annotation.CreatedAt;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.JsonColumn;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;

/** Records in the types of an interface, under the wrapped syntax. */
@Schema(syntax = Schema.Syntax.WRAPPED)
interface Ledger {
  @GraphQLType
  record Amount(BigDecimal value) {}

  @GraphQLType
  record Stamps(@CreatedAt Instant created) {}

  @Interface
  sealed interface Entry permits Debit, Credit {
    Amount amount();
  }

  @GraphQLType
  @Table
  @Crud
  record Debit(@Id int id, Amount amount, Stamps stamps) implements Entry {}

  @GraphQLType
  @Table
  record Credit(@Id int id, @JsonColumn Amount amount) implements Entry {}

  interface Books {
    @Query
    @SearchBy
    @SortBy
    List<Entry> entries();
  }
}
