package dev.fresnel.conformance.keys.types;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.MorphMany;
import dev.fresnel.annotation.MorphTo;
import dev.fresnel.annotation.MorphToMany;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.annotation.Union;
import dev.fresnel.annotation.Writable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Foreign keys whose columns have another type than the keys that they point at. */
@Schema
public interface Museum {
  @Union
  sealed interface Exhibit permits Vase, Coin {}

  @GraphQLType
  @Table
  @SearchBy
  @Crud
  record Vase(@Id int vaseId, String name) implements Exhibit {
    interface Relations {
      @HasMany
      @Writable(Writable.Operation.CREATE)
      List<Loan> loans();

      @HasMany
      @Paginate
      List<Loan> loanPages();

      @Count("loans")
      int loanCount();

      @Through({"loans", "coin"})
      List<Coin> coins();

      @MorphMany("exhibit")
      List<Label> labels();

      @HasMany
      List<Plinth> plinths();

      @MorphToMany(table = "shown", from = "exhibit_id", fromType = "exhibit_type", to = "hall_id")
      @Writable({Writable.Operation.CONNECT, Writable.Operation.DISCONNECT})
      List<Hall> halls();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  record Coin(@Id UUID coinId, String name) implements Exhibit {
    interface Relations {
      @HasMany
      List<Loan> loans();

      @MorphMany("exhibit")
      List<Label> labels();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  record Hall(@Id int hallId) {
    interface Relations {
      @MorphToMany(table = "shown", from = "hall_id", to = "exhibit_id", toType = "exhibit_type")
      List<Exhibit> exhibits();

      @HasMany
      List<Plinth> plinths();
    }
  }

  /** Its UUID is stored as 16 bytes. */
  @GraphQLType
  @Table
  @SearchBy
  record Seal(@Id UUID sealId) {
    interface Relations {
      @HasMany("coinId")
      List<Loan> loans();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Crud
  record Loan(@Id int loanId, @Nullable String vaseId, @Nullable UUID coinId) {
    interface Relations {
      @BelongsTo
      @Writable(Writable.Operation.CONNECT)
      @Nullable Vase vase();

      @BelongsTo
      @Nullable Coin coin();

      @BelongsTo("coinId")
      @Nullable Seal seal();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @Crud
  record Label(@Id int labelId, String exhibitType, String exhibitId) {
    interface Relations {
      @MorphTo
      @Writable(Writable.Operation.CONNECT)
      @Nullable Exhibit exhibit();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  record Visit(@Id int hallId, @Id LocalDate held) {}

  /**
   * Its vase is a NUMERIC, its hall a VARCHAR, and its own key a text that a link holds as an INT.
   */
  @GraphQLType
  @Table
  @SearchBy
  @Crud
  record Plinth(@Id String number, BigDecimal vaseId, int hallId) {
    interface Relations {
      @BelongsTo
      @Nullable Vase vase();

      @BelongsTo
      @Nullable Hall hall();

      @BelongsToMany(table = "lit", from = "plinth", to = "hall_id")
      @Writable(Writable.Operation.CONNECT)
      List<Hall> lights();
    }
  }
}
