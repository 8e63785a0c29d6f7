package dev.fresnel.conformance.access.combined;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Default;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.First;
import dev.fresnel.annotation.FullText;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.Me;
import dev.fresnel.annotation.Middleware;
import dev.fresnel.annotation.Namespace;
import dev.fresnel.annotation.Node;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.annotation.Trashed;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.Next;
import dev.fresnel.runtime.SearchEngine;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Select;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rules, guards and policies where they meet the other features. */
@Schema
interface Club {
  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Node
  record Room(
      @Id int roomId,
      @Owner(except = "ADMIN") String ownerId,
      @SoftDelete @Nullable LocalDateTime closedAt) {
    interface Relations {
      @HasMany
      List<Booking> bookings();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Guest(@Id int guestId, String name) {
    interface Relations {
      @HasMany
      @Paginate
      List<Booking> bookings();

      @BelongsToMany(table = "invitation", from = "guest_id", to = "party_id")
      List<Party> parties();

      @Through({"bookings", "room", "bookings", "guest"})
      List<Guest> neighbours();

      @HasOne
      @Nullable Tab tab();
    }

    @Field
    @Policy(value = Own.class, orNull = true)
    @Paginate
    @SortBy
    static @Nullable Select<Booking> stays(@With int guestId) {
      return Club_BookingTable.ROWS.where(Club_BookingTable.GUEST_ID.equal(guestId));
    }

    @Field
    @Fallback
    @Guard("STAFF")
    static @Nullable String remark() {
      return "late";
    }

    @Field
    @Fallback
    @Policy(Own.class)
    static @Nullable String wish() {
      return "tea";
    }
  }

  @GraphQLType
  @Table
  record Booking(@Id int bookingId, int guestId, int roomId) {
    interface Relations {
      @BelongsTo
      @Nullable Room room();

      @BelongsTo
      Guest guest();
    }
  }

  @GraphQLType
  @Table
  record Party(@Id int partyId) {
    interface Relations {
      @Link
      @Nullable Invitation invitation();
    }
  }

  /** A link table with a rule of its own. */
  @GraphQLType
  @Table
  record Invitation(
      @Id int guestId,
      @Id int partyId,
      @Owner(except = "ADMIN") String hostId,
      @Guard("STAFF") @Nullable Integer seat) {}

  @GraphQLType
  @Table
  @Policy(Own.class)
  record Tab(@Id int guestId, @Nullable Integer owed) {}

  @Interface
  @Guard("STAFF")
  sealed interface Paperwork permits Receipt {
    @Policy(Own.class)
    @Nullable Integer amount();
  }

  @GraphQLType
  @Table
  record Receipt(@Id int guestId, @Nullable Integer amount) implements Paperwork {}

  /** Its rule asks for itself. */
  @GraphQLType
  @Table
  record Drawer(@Id int drawerId, @Nullable Integer outerId) {
    interface Relations {
      @BelongsTo
      @Nullable Drawer outer();
    }

    @RowRule
    static Condition<Drawer> insideAVisibleOne() {
      return Club_DrawerTable.OUTER_ID.isNull().or(Club_DrawerTable.OUTER.anyVisible());
    }
  }

  final class Own {
    static boolean allows(Viewer viewer, @With int guestId) {
      return String.valueOf(guestId).equals(viewer.id());
    }
  }

  @Middleware(FallingBack.class)
  @interface Fallback {}

  final class FallingBack {
    static String apply(Next<String> next, @Default("false") boolean cached) {
      return cached ? "from the cache" : next.get();
    }
  }

  final class RoomIndex implements SearchEngine<Integer> {
    @Override
    public List<Integer> search(String text, Viewer viewer) {
      return List.of(3, 2, 1);
    }
  }

  @Namespace("office")
  @Guard("STAFF")
  final class Office {
    @Query
    static @Nullable Integer takings() {
      return 12;
    }
  }

  interface Queries {
    @Query
    @Trashed
    List<Room> allRooms();

    @Query
    @Paginate
    List<Room> findRooms(@FullText(engine = RoomIndex.class) String text);

    @Query
    @Me("ownerId")
    @First
    @Nullable Room myRoom();

    @Query
    @SearchBy
    @Nullable List<Receipt> receipts();

    @Query
    @Nullable List<Drawer> drawers();
  }
}
