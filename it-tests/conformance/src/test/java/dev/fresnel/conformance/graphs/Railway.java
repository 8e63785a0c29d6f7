package dev.fresnel.conformance.graphs;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.GroupBy;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.MorphToMany;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Recursive;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Scope;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.annotation.Trashed;
import dev.fresnel.runtime.query.Condition;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stations in a tree and in a network of tracks. Both may have cycles, and hidden rows. */
@Schema
interface Railway {
  String TABLES =
      """
      CREATE TABLE station (station_id INT PRIMARY KEY, hub_id INT, score INT NOT NULL,
        secret BOOLEAN NOT NULL, deleted_at TIMESTAMP NULL);
      CREATE INDEX station_hub ON station (hub_id);
      CREATE TABLE track (from_id INT, to_id INT, miles INT, secret BOOLEAN NOT NULL, toll INT NOT NULL,
        PRIMARY KEY (from_id, to_id));
      CREATE TABLE office (region VARCHAR(5), num INT, above INT NOT NULL, code VARCHAR(9) NOT NULL UNIQUE,
        boss_code VARCHAR(9), PRIMARY KEY (region, num));
      CREATE TABLE visit (station_id INT, place_type VARCHAR(9), place_id INT, stars INT NOT NULL, note VARCHAR(9),
        PRIMARY KEY (station_id, place_type, place_id));
      CREATE TABLE park (park_id INT PRIMARY KEY, name VARCHAR(9) NOT NULL);
      CREATE TABLE pier (pier_id INT PRIMARY KEY, name VARCHAR(9) NOT NULL);
      """;

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Station(
      @Id int stationId,
      @Nullable Integer hubId,
      int score,
      @Hidden boolean secret,
      @Hidden @SoftDelete @Nullable LocalDateTime deletedAt) {
    interface Relations {
      @BelongsTo
      @Nullable Station hub();

      @HasMany("hubId")
      List<Station> spokes();

      @Link
      @SearchBy
      @SortBy
      @Nullable Track track();

      @BelongsToMany(table = "track", from = "from_id", to = "to_id")
      @GroupBy
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Station> next();

      @BelongsToMany(table = "track", from = "from_id", to = "to_id")
      @OrderBy("track.miles desc nulls last")
      @Scope("tollFree")
      List<Station> freeByMiles();

      @Recursive("spokes")
      @SearchBy
      @SortBy
      @Trashed
      @Paginate(Paginate.Style.CURSOR)
      List<Station> below();

      @Recursive("hub")
      @GroupBy
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Station> above();

      @Recursive("next")
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Station> reachable();

      @Recursive(value = "next", maxDepth = 2, includeSelf = true)
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Station> nearby();

      @Through({"below", "next"})
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Station> nextOfBelow();

      @Through({"next", "above"})
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Station> aboveNext();

      @Count("below")
      int belowCount();

      @Guard("STAFF")
      @HasMany("hubId")
      @Nullable List<Station> guardedSpokes();

      @Recursive("guardedSpokes")
      @Nullable List<Station> guardedBelow();

      @MorphToMany(table = "visit", from = "station_id", to = "place_id", toType = "place_type")
      @SearchBy
      @SortBy
      @Paginate
      List<Place> places();
    }

    static Condition<Station> tollFree() {
      return Railway_StationTable.TRACK.any(Railway_TrackTable.TOLL.equal(0));
    }

    @RowRule
    static Condition<Station> open() {
      return Railway_StationTable.SECRET.equal(false);
    }
  }

  @GraphQLType
  @Table
  record Track(
      @Id int fromId,
      @Id int toId,
      @Nullable Integer miles,
      @Hidden boolean secret,
      @SuppressWarnings("BlanksParent") @Guard("STAFF") int toll) {
    @RowRule
    static Condition<Track> open() {
      return Railway_TrackTable.SECRET.equal(false);
    }
  }

  /** Each office is in two trees: one by its composite key, and one by its code. */
  @GraphQLType
  @Table
  @SearchBy
  record Office(@Id String region, @Id int num, int above, String code, @Nullable String bossCode) {
    interface Relations {
      @BelongsTo(
          value = {"region", "above"},
          none = "0")
      @Nullable Office parent();

      @HasMany({"region", "above"})
      List<Office> children();

      @BelongsTo(value = "bossCode", references = "code")
      @Nullable Office boss();

      @HasMany(value = "bossCode", references = "code")
      List<Office> staff();

      @Recursive("parent")
      List<Office> parents();

      @Recursive("children")
      List<Office> allChildren();

      @Recursive("boss")
      List<Office> bosses();

      @Recursive("staff")
      List<Office> allStaff();
    }
  }

  @Interface
  sealed interface Place permits Park, Pier {
    String name();

    interface Relations {
      @Link
      @SearchBy("stars")
      @SortBy("stars")
      @Nullable Visit visit();
    }
  }

  @GraphQLType
  @Table
  record Park(@Id int parkId, String name) implements Place {}

  @GraphQLType
  @Table
  record Pier(@Id int pierId, String name) implements Place {}

  @GraphQLType
  @Table
  record Visit(
      @Id int stationId, @Id String placeType, @Id int placeId, int stars, @Nullable String note) {}
}
