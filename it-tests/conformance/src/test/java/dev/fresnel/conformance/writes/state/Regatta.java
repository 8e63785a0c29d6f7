package dev.fresnel.conformance.writes.state;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Unique;
import dev.fresnel.annotation.Writable;
import dev.fresnel.conformance.writes.harness.Stage;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Unique values and foreign keys that one input both frees and takes. */
@Schema
interface Regatta {
  @GraphQLType
  @Table
  @Crud
  record Race(@Id int raceId, String name) {
    interface Relations {
      @HasMany
      @Writable({
        Writable.Operation.CREATE,
        Writable.Operation.UPDATE,
        Writable.Operation.DELETE,
        Writable.Operation.DISCONNECT,
        Writable.Operation.SYNC
      })
      List<Boat> boats();

      @BelongsToMany(table = "entry", from = "race_id", to = "sailor_id")
      @Writable(Writable.Operation.SYNC)
      List<Sailor> sailors();
    }
  }

  @GraphQLType
  @Table
  @Crud
  record Boat(
      @Id int boatId,
      @Nullable Integer raceId,
      @Unique(with = "raceId") int lane,
      @Nullable Integer rivalId) {
    interface Relations {
      @BelongsTo
      @Nullable Race race();

      @BelongsTo("rivalId")
      @Nullable Boat rival();
    }
  }

  @GraphQLType
  @Table
  @Crud({Crud.Operation.CREATE, Crud.Operation.DELETE, Crud.Operation.RESTORE})
  record Sailor(
      @Id int sailorId,
      @Unique(ignoreTrashed = true) String sail,
      @SoftDelete @Nullable Instant leftAt) {}

  @GraphQLType
  @Table
  @Crud
  record Berth(@Id @ReadOnly int berthId, int boatId, int sailorId, @Nullable String note) {
    interface Relations {
      @BelongsTo
      Boat boat();

      @BelongsTo
      Sailor sailor();
    }
  }

  class Lookups {
    @Query
    static String freeSail(@Unique(of = Sailor.class, ignoreTrashed = true) String sail) {
      return sail;
    }
  }

  static Stage stage() {
    return new Stage(
        RegattaSchema::create,
        """
        CREATE TABLE race (race_id INT PRIMARY KEY, name VARCHAR(9) NOT NULL);
        CREATE TABLE boat (boat_id INT PRIMARY KEY, race_id INT, lane INT NOT NULL, rival_id INT);
        CREATE TABLE sailor (sailor_id INT PRIMARY KEY, sail VARCHAR(9) NOT NULL, left_at TIMESTAMP);
        CREATE TABLE entry (race_id INT, sailor_id INT, PRIMARY KEY (race_id, sailor_id));
        CREATE TABLE berth (berth_id SERIAL PRIMARY KEY, boat_id INT NOT NULL, sailor_id INT NOT NULL, note VARCHAR(9));
        [POSTGRES] ALTER TABLE boat ADD UNIQUE (race_id, lane) DEFERRABLE INITIALLY DEFERRED,
          ADD FOREIGN KEY (rival_id) REFERENCES boat DEFERRABLE INITIALLY DEFERRED;
        """,
        """
        INSERT INTO race VALUES (1, 'Spring');
        INSERT INTO boat VALUES (1, 1, 1, NULL), (2, 1, 2, NULL);
        INSERT INTO sailor VALUES (1, 'red', NULL), (2, 'blue', '2020-01-01 00:00:00');
        INSERT INTO berth VALUES (1, 1, 1, NULL);
        """);
  }
}
