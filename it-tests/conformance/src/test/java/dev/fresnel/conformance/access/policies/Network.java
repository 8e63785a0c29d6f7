package dev.fresnel.conformance.access.policies;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Parent;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** A private profile's links are for its owner, their friends and administrators. */
@Schema
interface Network {
  @GraphQLType
  @Table
  record Profile(@Id String profileId, boolean open, @Policy(Self.class) @Nullable String email) {
    interface Relations {
      @HasMany
      @Policy(value = Privacy.class, orNull = true)
      @Nullable List<Website> links();

      @Hidden
      @HasMany
      List<Friendship> friendships();

      @Count("links")
      @Policy(value = Privacy.class, orNull = true)
      @Nullable Integer linkCount();
    }

    @Field
    @Policy(value = Sizes.class, method = "photo")
    static @Nullable String photo(@With String profileId, int width) {
      return profileId + width;
    }

    @Field
    @Policy(value = Sizes.class, method = "broken", orNull = true)
    static @Nullable String banner() {
      return "banner";
    }
  }

  @GraphQLType
  @Table
  record Website(@Id int websiteId, String profileId, String url) {
    interface Relations {
      @BelongsTo
      Profile profile();
    }
  }

  @Table
  record Friendship(@Id String profileId, @Id String friendId) {}

  @GraphQLType
  @Table
  @Policy(Self.class)
  record Wallet(@Hidden @Id String profileId, @Nullable Integer coins, @Nullable Integer debts) {}

  final class Privacy {
    static boolean allows(
        Viewer viewer, @Parent Profile profile, @With List<Friendship> friendships) {
      return profile.open()
          || viewer.hasRole("ADMIN")
          || profile.profileId().equals(viewer.id())
          || friendships.stream().anyMatch(friendship -> friendship.friendId().equals(viewer.id()));
    }
  }

  final class Self {
    boolean allows(Viewer viewer, @With String profileId) {
      return profileId.equals(viewer.id());
    }
  }

  final class Sizes {
    static boolean photo(Viewer viewer, int width) {
      return width <= 100 || viewer.hasRole("PRO");
    }

    static boolean broken(@With boolean open) {
      if (!open) {
        throw new IllegalStateException("directory hunter2 is down");
      }
      return true;
    }
  }

  final class Bans {
    private final Set<String> banned;

    Bans(Set<String> banned) {
      this.banned = banned;
    }

    boolean allows(Viewer viewer) {
      return viewer.signedIn() && !banned.contains(viewer.id());
    }
  }

  interface Queries {
    @Query
    @SearchBy
    @SortBy
    List<Profile> profiles();

    @Query
    @SearchBy
    @SortBy
    List<Website> websites();

    @Query
    List<Wallet> wallets();
  }

  @Policy(Bans.class)
  final class Changes {
    @Mutation
    static @Nullable Integer unlink(Handle handle) {
      return handle.execute("DELETE FROM website");
    }
  }
}
