package dev.fresnel.conformance.keys.references;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Sum;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.annotation.Writable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Foreign keys to a unique column, with 0 for no row, and with a part that is never NULL. */
@Schema
public interface Ferries {
  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Crud
  record Port(@Id int portId, @Nullable Integer code, String name) {
    interface Relations {
      @HasMany(value = "portCode", references = "code")
      @Writable({
        Writable.Operation.CREATE,
        Writable.Operation.CONNECT,
        Writable.Operation.UPDATE,
        Writable.Operation.DISCONNECT
      })
      List<Ferry> ferries();

      @HasMany(value = "portCode", references = "code")
      @Paginate
      List<Ferry> ferryPages();

      @HasOne(value = "portCode", references = "code")
      @OrderBy("seats desc")
      @Nullable Ferry largest();

      @Sum("ferries.seats")
      long seats();

      @Through({"ferries", "port"})
      List<Port> itself();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Crud
  record Ferry(@Id int ferryId, @Nullable Integer portCode, int seats) {
    interface Relations {
      @BelongsTo(value = "portCode", references = "code")
      @Writable({
        Writable.Operation.CREATE,
        Writable.Operation.CONNECT,
        Writable.Operation.DISCONNECT
      })
      @Nullable Port port();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Crud
  record Topic(@Id int topicId, int parentId) {
    interface Relations {
      @BelongsTo(none = "0")
      @Writable({Writable.Operation.CONNECT, Writable.Operation.DISCONNECT})
      @Nullable Topic parent();

      @HasMany("parentId")
      @Writable(Writable.Operation.SYNC)
      List<Topic> children();

      @Count("children")
      int childCount();

      @Through({"parent", "parent"})
      @Nullable Topic grandparent();
    }
  }

  @GraphQLType
  @Table
  @Crud
  record Cabin(@Id int deck, @Id int cabinNo) {
    interface Relations {
      @HasMany({"deck", "cabinNo"})
      @Writable({Writable.Operation.CONNECT, Writable.Operation.DISCONNECT})
      List<Cot> cots();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @Crud
  record Cot(@Id int deck, @Id int cotNo, @Nullable Integer cabinNo) {
    interface Relations {
      @BelongsTo({"deck", "cabinNo"})
      @Writable({Writable.Operation.CONNECT, Writable.Operation.DISCONNECT})
      @Nullable Cabin cabin();
    }
  }
}
