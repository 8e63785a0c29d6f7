package dev.fresnel.conformance.polymorphism.storage;

import dev.fresnel.annotation.Average;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Minimum;
import dev.fresnel.annotation.MorphMany;
import dev.fresnel.annotation.MorphTo;
import dev.fresnel.annotation.MorphToMany;
import dev.fresnel.annotation.Node;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.StoredAs;
import dev.fresnel.annotation.Sum;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import dev.fresnel.runtime.Json;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Tables that agree on a field's Java type and on little else, as those of old databases do. */
@Schema
interface Museum {
  enum Era {
    @StoredAs("A")
    ANCIENT,
    @StoredAs("M")
    MODERN
  }

  @Interface
  @Node
  sealed interface Exhibit permits Coin, Fossil, Vase {
    String name();

    Era era();

    @Nullable BigDecimal worth();

    LocalDateTime acquired();

    interface Relations {
      @MorphMany("exhibit")
      List<Label> labels();

      @MorphToMany(
          table = "kinship",
          from = "a_id",
          fromType = "a_type",
          to = "b_id",
          toType = "b_type")
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Exhibit> kin();
    }
  }

  @GraphQLType
  @Table
  record Coin(@Id String coinId, String name, Era era, BigDecimal worth, LocalDateTime acquired)
      implements Exhibit {}

  @GraphQLType
  @Table
  record Fossil(
      @Id String fossilId, String name, Era era, @Nullable BigDecimal worth, LocalDateTime acquired)
      implements Exhibit {}

  @GraphQLType
  @Table
  record Vase(
      @Id String vaseId,
      String name,
      Era era,
      @Nullable BigDecimal worth,
      LocalDateTime acquired,
      Json notes,
      @SuppressWarnings("ArrayRecordComponent") byte[] photo,
      LocalTime dusted,
      double height,
      boolean cracked)
      implements Exhibit {}

  @GraphQLType
  @Table
  record Label(@Id int labelId, String exhibitType, String exhibitId) {
    interface Relations {
      @MorphTo
      @Nullable Exhibit exhibit();
    }
  }

  @Union
  sealed interface Slot permits Case, Shelf {}

  @GraphQLType
  @Table("showcase")
  record Case(@Id int wall, @Id int place, int room) implements Slot {}

  @GraphQLType
  @Table
  record Shelf(@Id UUID shelfId, int room) implements Slot {}

  @Interface
  sealed interface Lamp permits Flood, Spot {
    double glare();
  }

  @GraphQLType
  @Table
  record Flood(@Id int floodId, double glare) implements Lamp {}

  @GraphQLType
  @Table
  record Spot(@Id int spotId, double glare) implements Lamp {}

  interface Queries {
    @Query
    @SortBy
    @Paginate(Paginate.Style.CURSOR)
    List<Lamp> lamps();

    @Query
    @SearchBy
    @SortBy
    @Paginate(Paginate.Style.CURSOR)
    List<Exhibit> exhibits();

    @Query
    @SortBy
    @Paginate(Paginate.Style.CURSOR)
    List<Slot> slots();

    @Query
    @SearchBy
    List<Label> labels();

    @Query
    @Sum(value = "worth", of = Exhibit.class)
    BigDecimal worth();

    @Query
    @Average(value = "room", of = Slot.class)
    @Nullable Double meanRoom();

    @Query
    @Minimum(value = "acquired", of = Exhibit.class)
    @Nullable LocalDateTime opened();
  }
}
