package dev.fresnel.conformance.grouping;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Computed;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.GroupBy;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.Ranked;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Select;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema
interface Chain {
  @Ranked
  enum Channel {
    WEB,
    STORE
  }

  class OnlyOslo {
    static boolean allows(@With String city) {
      return city.equals("Oslo");
    }
  }

  @GraphQLType
  @Table
  record Region(@Id int regionId, String name) {}

  @GraphQLType
  @Table
  record Manager(@Id int managerId, int shopId, String name) {}

  /** A secret shop is seen only by the board. */
  @GraphQLType
  @Table
  @SearchBy
  record Shop(@Id int shopId, int regionId, String city, @Hidden boolean secret) {
    interface Relations {
      @BelongsTo
      Region region();

      @HasOne
      @Nullable Manager manager();

      @HasMany
      @GroupBy
      List<Sale> sales(@Eq @Nullable Channel channel);

      @HasMany
      @Policy(OnlyOslo.class)
      @GroupBy("units")
      @Nullable List<Sale> audited();

      @Computed("COALESCE({city}, 'nowhere')")
      String place();
    }

    @RowRule
    static Condition<Shop> known(Viewer viewer) {
      return viewer.hasRole("BOARD")
          ? Chain_ShopTable.ROWS.all()
          : Chain_ShopTable.SECRET.equal(false);
    }

    @Field
    @GroupBy
    static Select<Sale> bulk(@With int shopId) {
      return Chain_SaleTable.ROWS.where(
          Chain_SaleTable.SHOP_ID.equal(shopId).and(Chain_SaleTable.UNITS.greaterThan(1)));
    }
  }

  @GraphQLType
  @Table
  @GroupBy
  record Sale(
      @Id int saleId,
      int shopId,
      LocalDate sold,
      int units,
      BigDecimal price,
      Channel channel,
      @Guard("BOARD") @Nullable Integer margin,
      @Hidden String card,
      @Hidden @SoftDelete @Nullable Instant deletedAt) {
    interface Relations {
      @BelongsTo
      @Nullable Shop shop();

      @Through({"shop", "region"})
      @Nullable Region region();

      @Computed("{units} * {price}")
      BigDecimal total();

      @Computed("{units} * {factor}")
      int times(int factor);

      @Computed(
          value = "{units} * 60",
          postgres = "{units} * INTERVAL '1' MINUTE",
          h2 = "{units} * INTERVAL '60' SECOND")
      Duration packing();

      @Computed("UPPER({shop.city})")
      @Nullable String town();
    }
  }

  @GraphQLType
  @Table
  @GroupBy
  record Visit(
      @Id int visitId,
      Instant zoned,
      Instant plain,
      LocalDateTime wall,
      LocalDate dated,
      LocalTime clock) {
    interface Relations {
      @Computed("COALESCE({zoned}, {zoned})")
      Instant viaZoned();

      @Computed("COALESCE({plain}, {plain})")
      Instant viaPlain();
    }
  }
}
