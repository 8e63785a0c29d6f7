package dev.fresnel.conformance.writes.rules;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Cached;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.DatabaseDefault;
import dev.fresnel.annotation.Exists;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.MorphMany;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.With;
import dev.fresnel.annotation.Writable;
import dev.fresnel.runtime.Viewer;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rules that a write could reach from the side: through links, shared keys and input checks. */
@Schema
interface Harbour {
  @GraphQLType
  @Table
  @Crud
  record Boat(@Id int boatId, @Owner String ownerId) {
    interface Relations {
      @BelongsToMany(table = "posting", from = "boat_id", to = "sailor_id")
      @Writable(Writable.Operation.SYNC)
      @Cached(seconds = 600)
      List<Sailor> crew();

      @MorphMany("subject")
      List<Remark> remarks();
    }
  }

  @GraphQLType
  @Table
  record Sailor(
      @Id int sailorId,
      @Guard("ADMIN") @Nullable String email,
      @Policy(Himself.class) @Nullable String phone,
      String login) {}

  @GraphQLType
  @Table
  @Crud
  record Posting(
      @Id @ReadOnly int postingId,
      int boatId,
      int sailorId,
      @SoftDelete @Nullable Instant endedAt) {}

  @GraphQLType
  @Table
  @Crud
  record Remark(@Id int remarkId, String subjectType, int subjectId) {}

  @GraphQLType
  @Table
  @Crud
  @Policy(Himself.class)
  @SuppressWarnings("BlanksParent")
  record Wage(@Id int wageId, @DatabaseDefault String login) {}

  final class Himself {
    private Himself() {}

    static boolean allows(Viewer viewer, @With String login) {
      return login.equals(viewer.id());
    }
  }

  @GraphQLType
  @Table
  @Crud
  record Pier(@Id int portId, @Id int pierId) {
    interface Relations {
      @HasMany({"portId", "pierId"})
      @Writable({Writable.Operation.CREATE, Writable.Operation.CONNECT})
      List<Berth> berths();
    }
  }

  @GraphQLType
  @Table
  record Crane(@Id int portId, @Id int craneId, @Owner String ownerId) {}

  @GraphQLType
  @Table
  @Crud
  record Berth(@Id int berthId, int portId, int pierId, @Nullable Integer craneId) {
    interface Relations {
      @BelongsTo({"portId", "craneId"})
      @Writable(Writable.Operation.CONNECT)
      @Nullable Crane crane();
    }
  }

  final class Checks {
    private Checks() {}

    @Query
    static @Nullable Boolean email(@Exists(of = Sailor.class, value = "email") String value) {
      return true;
    }

    @Query
    static @Nullable Boolean phone(@Exists(of = Sailor.class, value = "phone") String value) {
      return true;
    }
  }
}
