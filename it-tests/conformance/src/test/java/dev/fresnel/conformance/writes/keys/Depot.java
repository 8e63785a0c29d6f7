package dev.fresnel.conformance.writes.keys;

import static dev.fresnel.annotation.Writable.Operation.CONNECT;
import static dev.fresnel.annotation.Writable.Operation.CREATE;
import static dev.fresnel.annotation.Writable.Operation.DELETE;
import static dev.fresnel.annotation.Writable.Operation.DISCONNECT;
import static dev.fresnel.annotation.Writable.Operation.SYNC;
import static dev.fresnel.annotation.Writable.Operation.UPDATE;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Column;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Discriminator;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Unique;
import dev.fresnel.annotation.Version;
import dev.fresnel.annotation.Writable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Relations over composite and text keys, to the same table, and to kinds of one table. */
@Schema
interface Depot {
  @GraphQLType
  @Table
  @Crud
  record Bay(@Id String site, @Id int place, @Nullable String note) {
    interface Relations {
      @HasMany({"site", "place"})
      @Writable({CREATE, UPDATE, CONNECT, DISCONNECT, DELETE})
      List<Crate> crates();

      @BelongsToMany(
          table = "duty",
          from = {"site", "place"},
          to = "login")
      @Writable({CREATE, CONNECT, SYNC})
      List<Worker> workers();
    }
  }

  @GraphQLType
  @Table
  @Crud
  record Crate(
      @Id String code,
      @Nullable String site,
      @Nullable Integer place,
      @Version long version,
      @Column("order") @Nullable Integer rank) {
    interface Relations {
      @BelongsTo({"site", "place"})
      @Writable({CREATE, CONNECT, DISCONNECT})
      @Nullable Bay bay();
    }
  }

  @GraphQLType
  @Table
  @Crud
  record Worker(@Id String login, @Nullable String name) {
    interface Relations {
      @BelongsToMany(
          table = "duty",
          from = "login",
          to = {"site", "place"})
      @Writable({CONNECT, DISCONNECT})
      List<Bay> bays();

      @HasMany("login")
      @Writable({CREATE, UPDATE, DELETE})
      List<Vehicle> vehicles();
    }
  }

  @Interface
  @Table
  @Discriminator("kind")
  sealed interface Vehicle permits Van, Cart {
    @Id
    int vehicleId();

    String login();

    String plate();

    interface Relations {
      @BelongsTo("login")
      @Writable(CONNECT)
      Worker driver();
    }
  }

  @GraphQLType
  @Crud
  record Van(@Id int vehicleId, String login, @Unique String plate) implements Vehicle {}

  @GraphQLType
  record Cart(@Id int vehicleId, String login, String plate) implements Vehicle {}

  @GraphQLType
  @Table
  @Crud
  record Folder(@Id @ReadOnly int folderId, @Nullable Integer parentId, String name) {
    interface Relations {
      @BelongsTo
      @Writable({CREATE, CONNECT})
      @Nullable Folder parent();

      @HasMany("parentId")
      @Writable({CREATE, SYNC})
      List<Folder> children();
    }
  }
}
