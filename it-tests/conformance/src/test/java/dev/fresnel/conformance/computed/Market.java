package dev.fresnel.conformance.computed;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Computed;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Default;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Maximum;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Sum;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Select;
import jakarta.validation.constraints.Max;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema
interface Market {
  enum Size {
    SMALL,
    LARGE
  }

  @Interface
  sealed interface Place permits Shop, Stall {
    String city();

    interface Relations {
      @Computed("UPPER({city})")
      String shout();
    }
  }

  /** A closed shop is seen only by a manager. */
  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Shop(
      @Id int shopId,
      String city,
      double x,
      double y,
      @Hidden boolean closed,
      @Guard("MANAGER") @Nullable Integer rent)
      implements Place {
    interface Relations {
      @HasMany
      @OrderBy("total desc")
      List<Sale> sales();

      @Sum("sales.total")
      BigDecimal revenue();

      @Computed("({x} - {toX}) * ({x} - {toX}) + ({y} - {toY}) * ({y} - {toY})")
      double distance(double toX, @Default("0") @Max(100) double toY);

      @Computed(value = "{city} || {suffix} || '{?}'", mariadb = "CONCAT({city}, {suffix}, '{?}')")
      String label(String suffix);

      @Computed("{rent} * 12")
      @Nullable Integer yearlyRent();

      @Computed("{revenue} > 20 -- a comment")
      boolean busy();
    }

    @RowRule
    static Condition<Shop> open(Viewer viewer) {
      return viewer.hasRole("MANAGER")
          ? Market_ShopTable.ROWS.all()
          : Market_ShopTable.CLOSED.equal(false);
    }
  }

  @GraphQLType
  @Table
  record Stall(@Id int stallId, String city) implements Place {}

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate(Paginate.Style.CURSOR)
  @Crud
  record Sale(
      @Id int saleId,
      int shopId,
      int units,
      BigDecimal price,
      LocalDate sold,
      Instant paid,
      @Nullable Instant refunded) {
    interface Relations {
      @BelongsTo
      @Nullable Shop shop();

      @Computed("{units} * {price}")
      BigDecimal total();

      @Computed("{units} * {rate}")
      BigDecimal fee(BigDecimal rate);

      @Computed("{units} / 3.0")
      double third();

      @Computed("{shop.shout}")
      @Nullable String town();

      @Computed("CASE WHEN {total} > 10 THEN 'LARGE' ELSE 'SMALL' END")
      Size size();

      @Computed("COALESCE({refunded}, {paid})")
      Instant settled();

      @Computed("{sold} < {day} AND {paid} < {moment}")
      boolean before(LocalDate day, Instant moment);

      @Computed("COALESCE({bonus}, 0) + {units}")
      long points(@Nullable Integer bonus);
    }

    @Field
    static String receipt(@With("size") Size size, @With("shop.shout") @Nullable String town) {
      return size + " in " + town;
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Computed(
      "SELECT shop_id, COUNT(*) AS sale_count, MAX(sold) AS last_sold FROM sale GROUP BY shop_id")
  record Activity(@Id int shopId, int saleCount, LocalDate lastSold) {
    interface Relations {
      @BelongsTo
      @Nullable Shop shop();
    }
  }

  @GraphQLType
  @Table
  @Computed(
      value = "SELECT sale_id, units FROM sale WHERE units >= {least}",
      postgres = "SELECT * FROM big_sales({least})")
  record BigSale(@Id int saleId, int units) {
    interface Relations {
      @Computed("{units} * {factor}")
      int times(int factor);
    }
  }

  interface Queries {
    @Query
    @SearchBy
    @SortBy
    List<Place> places();

    @Query
    @SearchBy
    @SortBy
    @Paginate
    List<BigSale> bigSales(int least);

    @Query
    @SortBy
    @Paginate(Paginate.Style.CURSOR)
    List<Shop> shopPages();

    @Query
    List<Sale> salesOfSize(@Eq Size size);

    @Query
    @Maximum(value = "third", of = Sale.class)
    @Nullable Double largestThird();

    @Query
    static Select<Shop> nearest(double x, double y) {
      return Market_ShopTable.ROWS
          .where(Market_ShopTable.SHOUT.notEqual("CORK"))
          .orderBy(Market_ShopTable.distance(x, y).asc());
    }
  }
}
