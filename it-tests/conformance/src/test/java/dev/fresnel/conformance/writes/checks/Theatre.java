package dev.fresnel.conformance.writes.checks;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Validate;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.WriteGuard;
import dev.fresnel.runtime.Violations;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays, with a check on each thing that a write can reach by more than one way. */
@Schema
interface Theatre {
  @GraphQLType
  @Table
  @Crud
  record Play(@Id @WriteGuard("CLERK") int playId, String title, @Nullable Integer hallId) {
    interface Relations {
      @BelongsTo
      @WriteGuard("PLANNER")
      @Writable(Writable.Operation.CONNECT)
      @Nullable Hall hall();

      @HasMany
      @Writable({Writable.Operation.UPDATE, Writable.Operation.DELETE})
      List<Scene> scenes();

      @BelongsToMany(table = "part", from = "play_id", to = "actor_id")
      @Writable({
        Writable.Operation.CONNECT,
        Writable.Operation.UPDATE,
        Writable.Operation.DISCONNECT
      })
      List<Actor> actors();
    }
  }

  @GraphQLType
  @Table
  @Crud
  record Hall(@Id int hallId, @SoftDelete @Nullable Instant closedAt) {}

  @GraphQLType
  @Table
  record Scene(@Id int sceneId, int playId, String place) {}

  @GraphQLType
  @Table
  record Actor(@Id int actorId, String name) {
    interface Relations {
      @Link
      @Nullable Part part();
    }
  }

  @GraphQLType
  @Table
  @Validate(InOrder.class)
  record Part(@Id int playId, @Id int actorId, int enters, int leaves) {}

  final class InOrder {
    private InOrder() {}

    static void check(Part part, Violations violations) {
      if (part.leaves() < part.enters()) {
        violations.add("leaves", "is too early");
      }
    }
  }
}
