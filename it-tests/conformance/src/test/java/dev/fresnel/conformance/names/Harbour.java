package dev.fresnel.conformance.names;

import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Writable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types whose names are those that Fresnel would give to its own. */
@Schema
interface Harbour {
  enum SortByDirection {
    UPSTREAM
  }

  enum Date {
    MEDJOOL,
    DEGLET
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Crud
  @Paginate(Paginate.Style.CURSOR)
  record Boat(@Id int boatId, int yardId, LocalDate built, Date cargo) {
    interface Relations {
      @HasOne("boatId")
      @Writable(Writable.Operation.CREATE)
      @Nullable BoatList list();
    }
  }

  @GraphQLType
  @Table
  @SortBy
  @Crud
  record BoatList(@Id int boatId, String name) {}

  @GraphQLType
  @Table
  @SortBy
  record Yard(@Id int yardId) {
    interface Relations {
      @HasMany
      List<Boat> boats();
    }
  }

  @GraphQLType
  record BoatWhere(SortByDirection heading) {}

  @GraphQLType
  record PageInfo(int number) {}

  @Input
  record BoatUpdateInput(int number) {}

  interface Queries {
    @Query
    static BoatWhere position() {
      return new BoatWhere(SortByDirection.UPSTREAM);
    }

    @Query
    static PageInfo logbook(BoatUpdateInput entry) {
      return new PageInfo(entry.number());
    }
  }
}
