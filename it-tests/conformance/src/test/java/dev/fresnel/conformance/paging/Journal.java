package dev.fresnel.conformance.paging;

import dev.fresnel.annotation.Column;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema
public interface Journal {
  @GraphQLType
  @Table
  @SearchBy
  @SortBy(random = true)
  @Paginate(value = Paginate.Style.CURSOR, defaultSize = 4, maxSize = 6)
  record Event(@Id int eventId, int score, @Nullable LocalDateTime seen) {}

  @GraphQLType
  @Table("event")
  @Paginate(Paginate.Style.CURSOR)
  record Alarm(@Id @Column("event_id") int alarmId) {}

  interface Queries {
    @Query
    @SearchBy
    @SortBy
    @Paginate(defaultSize = 3, maxSize = 6)
    List<Event> pages();

    @Query
    @SortBy
    @Paginate(Paginate.Style.SIMPLE)
    List<Event> slices();
  }
}
