package dev.fresnel.conformance.schemas;

import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.OnlyIn;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.With;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types that a shop front and a back office share. */
interface Trade {
  @Schema(include = Trade.class)
  interface Front {}

  @Schema(include = Trade.class, syntax = Schema.Syntax.WRAPPED, nulls = Schema.Nulls.SMALLEST)
  interface Office {
    @Query
    @Count(of = Customer.class)
    int customerCount();
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Customer(@Id int customerId, @Nullable String name, @OnlyIn(Office.class) String email)
      implements Party {
    interface Relations {
      @HasMany
      List<Complaint> complaints();

      @OnlyIn(Office.class)
      @Count("complaints")
      int complaintCount();
    }

    @Field
    @OnlyIn(Front.class)
    static String domain(@With String email) {
      return email.substring(email.indexOf('@') + 1);
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @OnlyIn(Office.class)
  record Complaint(@Id int complaintId, int customerId, String text) {}

  @GraphQLType
  @Table
  @OnlyIn(Office.class)
  record Supplier(@Id int supplierId, @Nullable String name) implements Party {}

  @Interface
  sealed interface Party permits Customer, Supplier {
    @Nullable String name();
  }

  interface Queries {
    @Query
    @Paginate
    List<Party> parties();

    @Query
    List<Customer> lookUp(@Eq @OnlyIn(Office.class) @Nullable String email);
  }

  /** Only the back office's factory asks for this. */
  @OnlyIn(Office.class)
  final class Books {
    private final int balance;

    Books(int balance) {
      this.balance = balance;
    }

    @Query
    int balance() {
      return balance;
    }
  }
}
