package dev.fresnel.conformance.polymorphism.forum;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Column;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Maximum;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Accounts with a table for each type. One interface implements another; a union spans them. */
@Schema
interface Forum {
  @Interface
  sealed interface Account extends Actor permits Member, Official {
    @Id
    int accountId();

    String handle();

    @Nullable LocalDate joined();
  }

  @Interface
  sealed interface Official extends Account permits Moderator, Admin {
    int boardId();

    interface Relations {
      @BelongsTo
      Board board();
    }
  }

  @Union
  sealed interface Actor permits Account, Bot {}

  @GraphQLType
  @Table
  record Member(@Id int accountId, String handle, @Nullable LocalDate joined, int karma)
      implements Account {}

  @GraphQLType
  @Table
  record Moderator(
      @Id int accountId,
      @Column("nick") String handle,
      @Nullable LocalDate joined,
      int boardId,
      boolean onDuty)
      implements Official {}

  @GraphQLType
  @Table("administrator")
  record Admin(
      @Id int accountId,
      String handle,
      @Nullable LocalDate joined,
      int boardId,
      BigDecimal budget,
      @Nullable UUID token)
      implements Official {}

  @GraphQLType
  @Table
  record Bot(@Id String code, String handle, @Nullable Instant lastRun) implements Actor {}

  @GraphQLType
  @Table
  record Board(@Id int boardId, String topic) {
    interface Relations {
      @HasMany
      @SearchBy
      @SortBy
      @Paginate(Paginate.Style.CURSOR)
      List<Official> officials();

      @HasOne
      @OrderBy("joined")
      @Nullable Official senior();

      @Count("officials")
      int officialCount();

      @Maximum("officials.joined")
      @Nullable LocalDate lastAppointment();
    }
  }

  interface Queries {
    @Query
    @SearchBy
    @SortBy
    List<Account> accounts();

    @Query
    @SearchBy
    @SortBy
    List<Official> officials();

    @Query
    @SearchBy
    @SortBy
    List<Actor> actors();

    @Query
    @SortBy
    @Paginate(Paginate.Style.CURSOR)
    List<Actor> actorFeed();

    @Query
    @Nullable Account account(@Eq String handle);

    @Query
    @SearchBy
    @SortBy
    List<Board> boards();

    @Query
    @SearchBy
    @SortBy
    @Paginate
    List<Account> numbered();

    @Query
    @SearchBy
    @SortBy
    @Paginate(Paginate.Style.SIMPLE)
    List<Account> simple();

    @Query
    @SearchBy
    @SortBy
    @Paginate(Paginate.Style.CURSOR)
    List<Account> keyed();
  }

  String TABLES =
      """
      CREATE TABLE board (board_id INT PRIMARY KEY, topic VARCHAR(20) NOT NULL);
      CREATE TABLE member (account_id INT PRIMARY KEY, handle VARCHAR(20) NOT NULL, joined DATE,
        karma INT NOT NULL);
      CREATE TABLE moderator (account_id INT PRIMARY KEY, nick VARCHAR(20) NOT NULL, joined DATE,
        board_id INT NOT NULL, on_duty BOOLEAN NOT NULL);
      CREATE TABLE administrator (account_id INT PRIMARY KEY, handle VARCHAR(20) NOT NULL,
        joined DATE, board_id INT NOT NULL, budget DECIMAL(10, 2) NOT NULL, token UUID);
      CREATE TABLE bot (code VARCHAR(10) PRIMARY KEY, handle VARCHAR(20) NOT NULL,
        last_run TIMESTAMPTZ);
      """;
}
