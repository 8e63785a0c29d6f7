package dev.fresnel.example;

import dev.fresnel.annotation.Average;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.With;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A marked route.
 *
 * @param metres its length
 * @param climb its total ascent, in metres
 */
@GraphQLType
@Table
@SearchBy
@SortBy
@Paginate
record Trail(@Id int trailId, String name, Grade grade, int metres, int climb) implements Place {
  /** How much a trail asks of a walker. */
  enum Grade {
    EASY,
    MODERATE,
    HARD
  }

  interface Relations {
    @HasMany
    List<Hut> huts();

    @HasMany
    List<Campsite> campsites();

    /** What walkers found, newest first. */
    @HasMany
    @SearchBy
    @Paginate
    @OrderBy("walked desc")
    List<Report> reports();

    /** The mean of the reports' stars. */
    @Average("reports.stars")
    @Nullable Double rating();
  }

  /** The time to allow: an hour for each 5 km, and another for each 600 m of ascent. */
  @Field
  static int minutes(@With int metres, @With int climb) {
    return metres * 60 / 5000 + climb * 60 / 600;
  }
}
