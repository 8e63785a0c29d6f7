package dev.fresnel.conformance.keys;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keys that the database finds equal to their foreign keys, though Java would not. */
@Schema
public interface Atlas {
  @GraphQLType
  @Table
  @SearchBy
  record Country(@Id String code, String name) {
    interface Relations {
      @HasMany("country")
      List<Town> towns();

      @HasMany("country")
      @Paginate
      List<Town> townPages();

      @Count("towns")
      int townCount();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  record Town(@Id int townId, String country, BigDecimal band, LocalDate founded) {
    interface Relations {
      @BelongsTo("country")
      @Nullable Country nation();

      @BelongsTo("band")
      @Nullable Tariff tariff();

      @BelongsTo("founded")
      @Nullable Holiday holiday();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  record Tariff(@Id BigDecimal band, String name) {}

  @GraphQLType
  @Table
  @SearchBy
  record Holiday(@Id LocalDate kept, String name) {}
}
