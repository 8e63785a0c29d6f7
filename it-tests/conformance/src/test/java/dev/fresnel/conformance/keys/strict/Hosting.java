package dev.fresnel.conformance.keys.strict;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Foreign keys in text columns, to keys whose types accept only some texts. */
@Schema
public interface Hosting {
  @GraphQLType
  @Table
  record Tier(@Id String tierId) {
    interface Relations {
      @HasMany
      List<Site> sites();

      @Count("sites")
      int siteCount();
    }
  }

  @GraphQLType
  @Table
  record Host(@Id String hostId) {}

  @GraphQLType
  @Table
  @Paginate(Paginate.Style.CURSOR)
  record Site(@Id int siteId, @Nullable String tierId, @Nullable String hostId) {
    interface Relations {
      @BelongsTo
      @Nullable Tier tier();

      @BelongsTo
      @Nullable Host host();
    }
  }
}
