package dev.fresnel.benchmarks.large;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.GroupBy;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The large data set, served by {@code TelemetrySchema.create(jdbi)}. */
@Schema
public interface Telemetry {

  @GraphQLType
  @Table
  @Paginate(Paginate.Style.SIMPLE)
  record Sensor(@Id int sensorId, String name) {
    interface Relations {
      @HasMany
      @OrderBy("takenAt desc")
      @Paginate(Paginate.Style.SIMPLE)
      @GroupBy
      List<Reading> readingPage();

      @HasMany
      @OrderBy("takenAt desc")
      @Paginate(Paginate.Style.CURSOR)
      List<Reading> readingConnection();

      @HasOne
      @OrderBy("takenAt desc")
      @Nullable Reading latestReading();
    }
  }

  @GraphQLType
  @Table
  @SortBy
  @GroupBy
  @Paginate(Paginate.Style.SIMPLE)
  record Reading(@Id int readingId, int sensorId, Instant takenAt, int amount) {
    interface Relations {
      @BelongsTo
      Sensor sensor();
    }
  }
}
