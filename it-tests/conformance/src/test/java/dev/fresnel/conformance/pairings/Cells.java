package dev.fresnel.conformance.pairings;

import dev.fresnel.annotation.Average;
import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Computed;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Maximum;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Parent;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Sum;
import dev.fresnel.annotation.Table;
import dev.fresnel.runtime.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Components of many types over one column, whose own type each test chooses. */
@Schema
interface Cells {
  enum Color {
    RED,
    GREEN,
    BLUE
  }

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record TextCell(@Id int id, @Nullable String v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record FlagCell(@Id int id, @Nullable Boolean v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record IntCell(@Id int id, @Nullable Integer v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record FloatCell(@Id int id, @Nullable Float v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record DoubleCell(@Id int id, @Nullable Double v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record DecimalCell(@Id int id, @Nullable BigDecimal v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record DateCell(@Id int id, @Nullable LocalDate v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record TimeCell(@Id int id, @Nullable LocalTime v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record WallCell(@Id int id, @Nullable LocalDateTime v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record InstantCell(@Id int id, @Nullable Instant v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record UuidCell(@Id int id, @Nullable UUID v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record ColorCell(@Id int id, @Nullable Color v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record ListCell(@Id int id, @Nullable List<String> v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record DurationCell(@Id int id, @Nullable Duration v) {
    interface Relations {
      @Computed("{v}")
      @Nullable Duration same();
    }
  }

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record LongCell(@Id int id, @Nullable Long v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record BigCell(@Id int id, @Nullable BigInteger v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record JsonCell(@Id int id, @Nullable Json v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record MapCell(@Id int id, @Nullable Map<String, Object> v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record BytesCell(@Id int id, @Nullable byte[] v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record ColorsCell(@Id int id, @Nullable List<Color> v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record SpansCell(@Id int id, @Nullable List<Duration> v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  @Crud
  record OwnedCell(@Id int id, @Owner String v) {}

  @GraphQLType
  @Table("cell")
  @SearchBy
  record Code(@Id String v) {
    interface Relations {
      @HasMany("v")
      List<Mention> mentions();

      @Count("mentions")
      int mentionCount();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  record Mention(@Id int id, String v) {
    interface Relations {
      @BelongsTo("v")
      @Nullable Code code();
    }
  }

  interface Settings {
    /** Needs the whole record. */
    @Field
    static boolean unset(@Parent MapCell cell) {
      return cell.v() == null;
    }
  }

  interface Queries {
    @Query
    @Sum(value = "v", of = DoubleCell.class)
    double total();

    @Query
    @Sum(value = "v", of = DecimalCell.class)
    BigDecimal exactTotal();

    @Query
    @Sum(value = "v", of = DurationCell.class)
    Duration totalTime();

    @Query
    @Average(value = "v", of = DurationCell.class)
    @Nullable Duration meanTime();

    @Query
    @Maximum(value = "v", of = DurationCell.class)
    @Nullable Duration longestTime();
  }
}
