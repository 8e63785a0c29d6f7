package dev.fresnel.conformance.backoffice;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Computed;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.DatabaseDefault;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.GroupBy;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Increment;
import dev.fresnel.annotation.JsonColumn;
import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.Recursive;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Sum;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.annotation.Validate;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.Write;
import dev.fresnel.annotation.WriteGuard;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.Violations;
import dev.fresnel.runtime.query.Condition;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Groups, computed fields, stored records, trees, links and conditional writes in one program. */
@Schema
interface BackOffice {
  String TABLES =
      """
      CREATE TABLE shop (
        shop_id SERIAL PRIMARY KEY, parent_id INT, city VARCHAR(20) NOT NULL, owner VARCHAR(9) NOT NULL,
        site_zip VARCHAR(9), site_street VARCHAR(20), visits INT NOT NULL DEFAULT 0, closed TIMESTAMP);
      CREATE TABLE sale (
        sale_id SERIAL PRIMARY KEY, shop_id INT NOT NULL, sold DATE NOT NULL, units INT NOT NULL,
        price_cents INT NOT NULL, price_currency VARCHAR(3) NOT NULL,
        refund_cents INT, refund_currency VARCHAR(3), buyer JSONB, tags JSONB, extra JSONB);
      CREATE TABLE brand (brand_id SERIAL PRIMARY KEY, name VARCHAR(20) NOT NULL);
      CREATE TABLE deal (
        shop_id INT NOT NULL, brand_id INT NOT NULL, fee_cents INT, fee_currency VARCHAR(3), contact JSONB,
        PRIMARY KEY (shop_id, brand_id));
      INSERT INTO shop (parent_id, city, owner, site_zip, site_street, closed) VALUES
        (NULL, 'Oslo', 'ann', '0150', 'Quay', NULL), (1, 'Bern', 'ann', NULL, NULL, NULL),
        (2, 'Graz', 'ann', NULL, NULL, NULL), (1, 'Lyon', 'bob', NULL, NULL, NULL),
        (4, 'Nice', 'ann', NULL, NULL, NULL), (1, 'Pisa', 'ann', NULL, NULL, '2024-01-01 00:00:00');
      INSERT INTO sale (shop_id, sold, units, price_cents, price_currency) VALUES
        (1, '2024-03-05', 2, 450, 'EUR'), (1, '2024-03-20', 1, 100, 'NOK'), (2, '2024-04-01', 3, 200, 'EUR'),
        (2, '2024-04-02', 1, 50, 'EUR'), (3, '2024-04-03', 5, 10, 'NOK'), (4, '2024-04-04', 7, 10, 'EUR'),
        (5, '2024-04-05', 1, 1, 'EUR'), (6, '2024-04-06', 1, 1, 'EUR');
      INSERT INTO brand (name) VALUES ('Acme'), ('Bolt');
      INSERT INTO deal (shop_id, brand_id, fee_cents, fee_currency) VALUES (1, 1, 30, 'EUR'), (1, 2, 10, 'EUR');
      """
          + json("sale", "buyer", "{'name':'Eve','card':'4111'}", "sale_id IN (1, 3, 6)")
          + json("sale", "tags", "['gift','rush']", "sale_id IN (1, 3, 6)")
          + json("sale", "extra", "{'ship':{'to':'NO'}}", "sale_id IN (3, 4, 6)")
          + json("deal", "contact", "{'name':'Kim','card':'5500'}", "brand_id = 1");

  private static String json(String table, String column, String document, String rows) {
    String update =
        "UPDATE %s SET %s = %%s'%s' WHERE %s;\n"
            .formatted(table, column, document.replace('\'', '"'), rows);
    return "[H2] "
        + update.formatted("JSON ")
        + "[SQLITE, POSTGRES, MARIADB] "
        + update.formatted("");
  }

  @GraphQLType
  record Money(int cents, String currency) {}

  @GraphQLType
  record Buyer(String name, @Nullable String email, @Guard("AUDIT") @Nullable String card) {}

  @GraphQLType
  @Validate(Addresses.class)
  record Address(String zip, String street) {}

  final class Addresses {
    static void check(Address address, Violations violations) {
      if (address.zip().equals("0000")) {
        violations.add("zip", "is not in use");
      }
    }
  }

  final class Staff {
    static boolean allows(Viewer viewer) {
      return viewer.signedIn();
    }
  }

  final class Planners {
    static boolean allows(Viewer viewer) {
      return !viewer.hasRole("TRAINEE");
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @GroupBy
  @Crud
  record Sale(
      @Id int saleId,
      int shopId,
      LocalDate sold,
      int units,
      Money price,
      @Nullable Money refund,
      @JsonColumn @Nullable Buyer buyer,
      @Nullable List<String> tags,
      @Nullable Json extra) {
    interface Relations {
      @BelongsTo
      Shop shop();

      @Computed("{units} * {price.cents}")
      int total();
    }

    @RowRule
    static Condition<Sale> inOwnShop() {
      return BackOffice_SaleTable.SHOP.anyVisible();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @Crud
  record Shop(
      @Id int shopId,
      @Nullable Integer parentId,
      String city,
      @Owner String owner,
      @WriteGuard("PLANNER") @Policy(Planners.class) @Nullable Address site,
      @DatabaseDefault int visits,
      @SoftDelete @Nullable Instant closed) {
    interface Relations {
      @HasMany("parentId")
      List<Shop> branches();

      @Recursive(value = "branches", includeSelf = true)
      List<Shop> chain();

      @HasMany
      @GroupBy
      List<Sale> sales();

      @Through({"chain", "sales"})
      @GroupBy
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Sale> chainSales();

      @Sum("chainSales.total")
      long chainRevenue();

      @BelongsToMany(table = "deal", from = "shop_id", to = "brand_id")
      @SearchBy
      @SortBy
      @GroupBy
      @Writable(Writable.Operation.SYNC)
      List<Brand> brands();
    }
  }

  @GraphQLType
  @Table
  record Brand(@Id int brandId, String name) {
    interface Relations {
      @Link
      @SearchBy
      @SortBy
      @Nullable Deal deal();
    }
  }

  @GraphQLType
  @Table
  record Deal(
      @Id int shopId, @Id int brandId, @Nullable Money fee, @JsonColumn @Nullable Buyer contact) {}

  interface Desk {
    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Sale addUnits(
        int saleId, @Eq("price.currency") String currency, @Increment int units);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Sale settle(int saleId, @Eq int total, @Eq("buyer.name") String buyer, Money refund);

    @Mutation
    @Write(Crud.Operation.DELETE)
    @Nullable Sale cancel(int saleId, @Eq("price.cents") int cents);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @SearchBy
    @Nullable List<Sale> restock(@Increment int units);

    @Mutation
    @Write(Crud.Operation.UPSERT)
    @Policy(Staff.class)
    @Nullable Shop visit(
        @Eq("site.zip") String zip,
        @Eq("site.street") String street,
        String city,
        @Increment int visits);

    @Mutation
    @Write(Crud.Operation.UPSERT)
    @Policy(Staff.class)
    @Nullable Shop visitZip(@Eq("site.zip") String zip, String city);
  }
}
