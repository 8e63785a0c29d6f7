package dev.fresnel.conformance.identifiers;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Column;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import java.util.List;

/** Names that SQL reserves, or that only work in quotes. */
@Schema
public interface Legacy {
  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate
  record User(
      @Id int key, String group, @Column("Full Name") String name, @Column("a:b?c'd") int odd) {
    interface Relations {
      @HasMany("user")
      @Paginate
      List<Order> orders();

      @BelongsToMany(table = "Select", from = "From", to = "To")
      List<LineItem> wishes();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  record Order(@Id int order, int user) {}

  /** Created quoted, in mixed case. */
  @GraphQLType
  @Table("LineItem")
  record LineItem(@Id @Column("ItemId") int itemId, @Column("UnitName") String unit) {}

  /** Created unquoted, so that each database folds the names in its own way. */
  @GraphQLType
  @Table("StockLevel")
  @SearchBy
  record StockLevel(@Id @Column("LevelId") int levelId, @Column("OnHand") int onHand) {}

  @GraphQLType
  @Table(value = "order", schema = "fresnel_archive")
  @SearchBy
  record OldOrder(@Id int order, int userId, String reason) {
    interface Relations {
      @BelongsTo
      User user();
    }
  }
}
