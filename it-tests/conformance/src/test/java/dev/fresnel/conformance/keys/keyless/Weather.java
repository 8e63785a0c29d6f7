package dev.fresnel.conformance.keys.keyless;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.query.Condition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table and a view that have no key. */
@Schema
public interface Weather {
  @GraphQLType
  @Table
  @SearchBy
  record Station(@Id int stationId, String name) {
    interface Relations {
      @HasMany
      @Paginate
      List<Sample> samples();

      @Count("samples")
      int sampleCount();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate
  record Sample(int stationId, @Nullable Integer degrees, String sky, @Nullable Json extra)
      implements Entry {
    interface Relations {
      @BelongsTo
      Station station();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  record Peak(int stationId, @Nullable Integer degrees) implements Entry {
    interface Relations {
      @HasMany(
          value = {"stationId", "degrees"},
          references = {"stationId", "degrees"})
      List<Sample> samples();
    }

    @RowRule
    static Condition<Peak> measured() {
      return Weather_PeakTable.DEGREES.isNotNull();
    }
  }

  @Interface
  sealed interface Entry permits Sample, Peak {
    @Nullable Integer degrees();
  }

  interface Queries {
    @Query
    @SortBy
    @Paginate
    List<Entry> entries();

    @Query
    static @Nullable Peak madeUp() {
      return new Peak(3, null);
    }
  }
}
