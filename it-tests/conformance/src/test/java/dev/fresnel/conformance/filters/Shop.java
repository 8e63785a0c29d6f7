package dev.fresnel.conformance.filters;

import dev.fresnel.annotation.AllowedOperators;
import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.NotSearchable;
import dev.fresnel.annotation.NotSortable;
import dev.fresnel.annotation.Operator;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.SqlColumn;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
    operators =
        @AllowedOperators(
            type = Shop.Size.class,
            only = {"equal", "in"}))
public interface Shop {
  enum Size {
    SMALL,
    LARGE
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Item(
      @Id int itemId,
      @Nullable String name,
      @Nullable Integer stock,
      int flags,
      long mask,
      @Nullable Boolean sale,
      Size size,
      @NotSearchable String blurb,
      @NotSortable int rating,
      @Hidden int cost,
      @Nullable Integer makerId,
      @Nullable Integer depotId) {
    interface Relations {
      @BelongsTo
      @Nullable Maker maker();

      @BelongsTo
      @Nullable Depot depot();
    }
  }

  @GraphQLType
  @Table
  @SearchBy({"name"})
  @SortBy({"name"})
  record Maker(@Id int makerId, String name, String country) {}

  @GraphQLType
  @Table
  @NotSearchable
  @NotSortable
  record Depot(@Id int depotId, LocalDate opened) {}

  interface Queries {
    @Query
    @SearchBy({"name", "maker"})
    @SortBy({"stock"})
    List<Item> window();
  }

  final class OwnOperators {
    private OwnOperators() {}

    /** Has more characters than this. */
    @Operator
    static <T> Condition<T> longerThan(SqlColumn<T, String> column, int length) {
      return column.table().sql("LENGTH(?) > ?", column, length);
    }
  }
}
