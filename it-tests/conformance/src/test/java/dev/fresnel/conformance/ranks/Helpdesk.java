package dev.fresnel.conformance.ranks;

import dev.fresnel.annotation.Computed;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Maximum;
import dev.fresnel.annotation.Minimum;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Ranked;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.StoredAs;
import dev.fresnel.annotation.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ranked enums in each kind of column. */
@Schema
interface Helpdesk {
  @Ranked
  enum Urgency {
    LOW,
    MEDIUM,
    HIGH
  }

  @Ranked
  enum Cost {
    @StoredAs(number = 30)
    LOW,
    @StoredAs(number = 10)
    MEDIUM,
    @StoredAs(number = 20)
    HIGH
  }

  @Ranked
  enum Grade {
    @StoredAs("A")
    LOW,
    @StoredAs("B'")
    MEDIUM,
    @StoredAs("C")
    HIGH
  }

  @Interface
  sealed interface Job permits Ticket, Chore {
    @Nullable Urgency declared();
  }

  /** Each component holds the same rank. */
  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate(Paginate.Style.CURSOR)
  record Ticket(
      @Id int id,
      int queueId,
      @Nullable Urgency declared,
      @Nullable Urgency shuffled,
      @Nullable Urgency spelled,
      @Nullable Cost cost,
      @Nullable Grade grade)
      implements Job {
    interface Relations {
      @Computed("{shuffled}")
      @Nullable Urgency derived();
    }
  }

  @GraphQLType
  @Table
  record Chore(@Id int id, @Nullable Urgency declared) implements Job {}

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Queue(@Id int queueId) {
    interface Relations {
      @HasMany
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Ticket> tickets();

      @Maximum("tickets.shuffled")
      @Nullable Urgency worst();

      @Minimum("tickets.cost")
      @Nullable Cost cheapest();
    }
  }

  interface Queries {
    @Query
    @SortBy
    @Paginate(Paginate.Style.CURSOR)
    List<Job> jobs();

    @Query
    @Minimum(value = "declared", of = Job.class)
    @Nullable Urgency mildest();
  }
}
