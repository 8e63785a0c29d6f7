package dev.fresnel.conformance.polymorphism.staff;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Discriminator;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.StoredAs;
import dev.fresnel.annotation.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Staff of four kinds in one table. A host both cooks and serves. */
@Schema
interface Restaurant {
  @Interface
  @Table
  @Discriminator("kind")
  sealed interface Staff permits Chef, Waiter, Host, Porter {
    @Id
    int staffId();

    String name();

    int branchId();

    @Nullable Integer mentorId();

    @Field
    default String badge() {
      return name() + " #" + staffId();
    }

    interface Relations {
      @BelongsTo
      Branch branch();

      @BelongsTo
      @Nullable Staff mentor();

      @HasMany("mentorId")
      List<Staff> trainees();

      @HasMany("staffId")
      List<Shift> shifts();

      @Count("shifts")
      int shiftCount();
    }
  }

  @Interface
  sealed interface Cook permits Chef, Host {
    String name();

    String station();
  }

  @Interface
  sealed interface Server permits Waiter, Host {
    String name();

    int section();
  }

  @GraphQLType
  record Chef(
      @Id int staffId, String name, int branchId, @Nullable Integer mentorId, String station)
      implements Staff, Cook {}

  @GraphQLType
  record Waiter(@Id int staffId, String name, int branchId, @Nullable Integer mentorId, int section)
      implements Staff, Server {}

  @GraphQLType
  record Host(
      @Id int staffId,
      String name,
      int branchId,
      @Nullable Integer mentorId,
      String station,
      int section)
      implements Staff, Cook, Server {}

  @GraphQLType
  @StoredAs("kp")
  record Porter(@Id int staffId, String name, int branchId, @Nullable Integer mentorId)
      implements Staff {}

  @GraphQLType
  @Table
  record Branch(@Id int branchId, String city) {
    interface Relations {
      @HasMany
      @SearchBy
      @SortBy
      @Paginate
      List<Staff> staff();

      @HasMany
      List<Chef> chefs();

      @HasMany
      List<Cook> cooks();

      @Count("staff")
      int headcount();

      @Count("chefs")
      int chefCount();
    }
  }

  @GraphQLType
  @Table
  record Shift(@Id int shiftId, int staffId, int hours) {
    interface Relations {
      @BelongsTo
      Staff staff();

      @BelongsTo("staffId")
      @Nullable Chef chef();
    }
  }

  interface Queries {
    @Query
    @SearchBy
    @SortBy
    List<Staff> staff();

    @Query
    @SortBy
    @Paginate(Paginate.Style.CURSOR)
    List<Staff> roster();

    @Query
    @Nullable Staff employee(@Eq @Id int staffId);

    @Query
    @Nullable Chef chef(@Eq @Id int staffId);

    @Query
    @SearchBy
    @SortBy
    @Paginate
    List<Cook> cooks();

    @Query
    @SearchBy
    @SortBy
    List<Server> servers();

    @Query
    @SearchBy
    @SortBy
    List<Branch> branches();

    @Query
    @SearchBy
    List<Shift> shifts();

    @Query
    @Count(of = Staff.class)
    @SearchBy
    int headcount();
  }
}
