package dev.fresnel.conformance.values;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Cached;
import dev.fresnel.annotation.Column;
import dev.fresnel.annotation.Computed;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.GroupBy;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Increment;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.JsonColumn;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Name;
import dev.fresnel.annotation.Operator;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Sum;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Transform;
import dev.fresnel.annotation.Trim;
import dev.fresnel.annotation.Validate;
import dev.fresnel.annotation.With;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.Write;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.Violations;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Select;
import dev.fresnel.runtime.query.SqlColumn;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Embedded records, JSON records, lists and plain JSON. */
@Schema
interface Bazaar {
  String TABLES =
      """
      CREATE TABLE stall (
        stall_id SERIAL PRIMARY KEY, street VARCHAR(20) NOT NULL, at_x INT NOT NULL, at_y INT NOT NULL,
        door_code VARCHAR(9), vault_pin VARCHAR(9));
      CREATE TABLE sale (
        sale_id SERIAL PRIMARY KEY, stall_id INT NOT NULL, units INT NOT NULL,
        price_cents INT NOT NULL, price_currency VARCHAR(3) NOT NULL,
        refund_cents INT, refund_currency VARCHAR(3), buyer JSONB, items JSONB, tags JSONB, extra JSONB);
      INSERT INTO stall (street, at_x, at_y, door_code, vault_pin) VALUES ('Quay', 1, 2, 'q1', 'v1'), ('Hill', 5, 0, NULL, NULL);
      INSERT INTO sale (stall_id, units, price_cents, price_currency, refund_cents, refund_currency) VALUES
        (1, 2, 450, 'EUR', NULL, NULL), (1, 1, 900, 'NOK', 100, 'NOK'), (2, 3, 100, 'EUR', 50, 'EUR'), (1, 9, 100, 'EUR', NULL, NULL);
      """
          + json(
              1,
              "buyer",
              "{'name':'Ann','born':'1990-05-01','ship':{'to':'NO'},'card':'4111','note':'vip','legacy':7}")
          + json(2, "buyer", "{'name':'Bob','seen':'2024-01-01T01:30:00+02:00'}")
          + json(3, "buyer", "null")
          + json(1, "items", "[{'sku':'a','qty':1},{'sku':'b','qty':5}]")
          + json(2, "items", "[]")
          + json(1, "tags", "['red','big']")
          + json(2, "tags", "[]")
          + json(1, "extra", "{'ship':{'to':'NO'},'weight':10}")
          + json(2, "extra", "{'weight':9,'gift':null}");

  private static String json(int sale, String column, String document) {
    String update =
        "UPDATE sale SET "
            + column
            + " = %s'"
            + document.replace('\'', '"')
            + "' WHERE sale_id = "
            + sale
            + ";\n";
    return "[H2] "
        + update.formatted("JSON ")
        + "[SQLITE, POSTGRES, MARIADB] "
        + update.formatted("");
  }

  @GraphQLType
  @Validate(Limit.class)
  record Money(@Min(0) int cents, @Trim @Size(min = 3, max = 3) String currency) {
    public Money {
      if (currency.equals("XXX")) {
        throw new IllegalArgumentException("is no currency");
      }
    }

    @Field
    String text() {
      return cents + " " + currency;
    }
  }

  final class Limit {
    static void check(Money money, Violations violations) {
      if (money.currency().equals("NOK") && money.cents() > 5000) {
        violations.add("cents", "is too much");
      }
    }
  }

  final class Exclaim {
    static String apply(String text) {
      return text + "!";
    }
  }

  @GraphQLType
  record Point(int x, int y) {}

  @GraphQLType
  record Address(
      String street,
      @Column("at") Point place,
      @Guard("KEEPER") @Nullable String doorCode,
      @Hidden @Nullable String vaultPin) {}

  @GraphQLType
  record Shipping(@Column("to") String country) {}

  @GraphQLType
  record Buyer(
      @NotBlank String name,
      @Nullable LocalDate born,
      @Nullable Instant seen,
      Optional<Shipping> ship,
      @Transform(Exclaim.class) @Nullable String motto,
      @Guard("KEEPER") @Nullable String card,
      @Hidden @Nullable String note) {}

  @GraphQLType
  record Item(String sku, @Positive int qty) {}

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Crud
  record Stall(@Id int stallId, @Column("") Address address) {
    interface Relations {
      @HasMany
      @Writable(Writable.Operation.CREATE)
      @SearchBy
      @OrderBy("price.cents desc")
      @GroupBy
      List<Sale> sales();

      @Sum("sales.price.cents")
      long takings();
    }
  }

  /** A sale of nine units or more is seen only by a keeper. */
  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Crud
  @GroupBy
  record Sale(
      @Id int saleId,
      int stallId,
      int units,
      Money price,
      @Nullable Money refund,
      @JsonColumn @Nullable Buyer buyer,
      @JsonColumn @Size(max = 2) @Nullable List<Item> items,
      @Nullable List<String> tags,
      @Nullable Json extra) {
    interface Relations {
      @BelongsTo
      Stall stall();

      @Computed("{units} * {price.cents}")
      int total();

      @Computed("COALESCE({buyer.name}, {stall.address.street})")
      String contact();
    }

    @RowRule
    static Condition<Sale> small(Viewer viewer) {
      return viewer.hasRole("KEEPER")
          ? Bazaar_SaleTable.ROWS.all()
          : Bazaar_SaleTable.UNITS.lessThan(9);
    }

    @Field
    String whole() {
      return price.text()
          + "/"
          + refund
          + "/"
          + (buyer == null ? null : buyer.note())
          + "/"
          + items;
    }

    @Field
    static String parts(
        @With Money price,
        @With("refund.cents") @Nullable Integer refunded,
        @With("buyer.name") @Nullable String name,
        @With("stall.address.place") Point place) {
      return price.cents() + " " + refunded + " " + name + " " + place.x();
    }
  }

  @Input
  record MoneyChange(@Increment int cents) {}

  @Input
  record NewItem(@Name("code") String sku, int qty) {}

  interface Desk {
    @Query
    @SortBy
    @Paginate(Paginate.Style.CURSOR)
    List<Sale> salePages();

    @Query
    List<Sale> salesIn(@Eq("price.currency") String currency);

    @Query
    static Select<Sale> typed() {
      return Bazaar_SaleTable.ROWS.where(
          Bazaar_SaleTable.PRICE_CENTS
              .greaterThan(1)
              .and(Bazaar_SaleTable.BUYER_NAME.startsWith("A"))
              .and(Bazaar_SaleTable.TAGS.hasAll(List.of("big", "red")))
              .and(Bazaar_SaleTable.EXTRA.numberAt("weight").greaterThan(new BigDecimal("9.5")))
              .and(Bazaar_SaleTable.EXTRA.hasKey("ship")));
    }

    @Query
    @Cached(seconds = 60)
    static Sale sample() {
      return new Sale(
          1,
          1,
          1,
          new Money(7, "EUR"),
          null,
          new Buyer(
              "Eve",
              LocalDate.of(2000, 2, 29),
              null,
              Optional.of(new Shipping("CH")),
              null,
              null,
              "kept"),
          List.of(new Item("z", 2)),
          null,
          null);
    }

    @Query
    static String spell(Money amount) {
      return amount.text();
    }

    @Mutation
    @Write(Crud.Operation.CREATE)
    @Nullable Sale sell(
        int stallId, int units, Money price, @Nullable Buyer buyer, @Nullable List<NewItem> items);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Sale surcharge(int saleId, MoneyChange price);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @SearchBy
    List<Sale> rename(@Name("to") NewName buyer);

    @Operator
    static <T> Condition<T> missing(SqlColumn<T, List<String>> column, boolean wanted) {
      return wanted ? column.isNull() : column.isNotNull();
    }
  }

  @Input
  record NewName(String name) {}
}
