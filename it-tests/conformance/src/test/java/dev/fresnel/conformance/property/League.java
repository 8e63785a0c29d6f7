package dev.fresnel.conformance.property;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Computed;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.GroupBy;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema
public interface League {
  enum Role {
    KEEPER,
    BACK,
    WING
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Team(@Id int id, @Nullable String name, @Nullable Integer score) {
    interface Relations {
      @HasMany
      @SearchBy
      @SortBy
      @Paginate
      @GroupBy
      List<Player> players();

      @HasMany
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Player> squad();

      @Through({"players", "pupils"})
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.SIMPLE)
      List<Player> trainees();

      @HasOne
      @OrderBy("score desc")
      @Nullable Player star();

      @BelongsToMany(table = "loan", from = "team_id", to = "player_id")
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      @GroupBy
      List<Player> loans();

      @Through({"players", "coach"})
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.SIMPLE)
      @GroupBy
      List<Player> coaches();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate(Paginate.Style.CURSOR)
  @GroupBy
  record Player(
      @Id int id,
      @Nullable Integer teamId,
      @Nullable Integer coachId,
      @Nullable String name,
      @Nullable Integer score,
      @Nullable BigDecimal fee,
      @Nullable LocalDateTime seen,
      @Nullable Boolean fit,
      @Nullable Role role) {
    interface Relations {
      @BelongsTo
      @Nullable Team team();

      @BelongsTo
      @Nullable Player coach();

      @HasMany("coachId")
      List<Player> pupils();

      @BelongsToMany(table = "loan", from = "player_id", to = "team_id")
      List<Team> borrowers();

      @Computed("{score} * 2 + COALESCE({team.score}, 0)")
      @Nullable Integer rating();

      @Computed("COALESCE({coach.name}, {name})")
      @Nullable String voice();
    }
  }

  interface Queries {
    @Query
    @SearchBy
    @SortBy
    @Paginate
    List<Player> playerPages();
  }
}
