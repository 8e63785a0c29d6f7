package dev.fresnel.example;

import dev.fresnel.annotation.Filter;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import java.util.List;

/** The schema's root. It takes in this package, and generates {@code GuideSchema}. */
@Schema
interface Guide {
  /** Every place to sleep, of either kind. */
  @Query
  @SearchBy
  @SortBy
  @Paginate(Paginate.Style.CURSOR)
  List<Shelter> shelters();

  /** Trails and huts, by name. */
  @Query
  @OrderBy("name")
  List<Place> search(
      @Filter(value = "name", is = Filter.Comparison.CONTAINS_IGNORE_CASE) String text);
}
