package dev.fresnel.conformance.access.guards;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.FullText;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Maximum;
import dev.fresnel.annotation.Me;
import dev.fresnel.annotation.MorphTo;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Node;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Sum;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.annotation.Union;
import dev.fresnel.annotation.With;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Guards and a hidden column, with each path that leads to them. */
@Schema
interface Firm {
  @GraphQLType
  @Table
  record Team(@Id int teamId, String name) {
    interface Relations {
      @HasMany
      @SearchBy
      @SortBy
      List<Employee> employees();

      @HasMany
      @Nullable List<Contract> contracts();

      @Guard("HR")
      @HasMany
      @Nullable List<Employee> reviewed();

      @Count("contracts")
      @Nullable Integer contractCount();

      @Count("reviewed")
      @Nullable Integer reviewedCount();

      @Count("employees")
      @SearchBy
      @Nullable Integer headcount();

      @Sum("employees.salary")
      @Nullable Long payroll();

      @Through({"contracts", "signer"})
      @Nullable List<Employee> signers();

      @HasOne
      @OrderBy("name")
      @Nullable Employee lead();
    }
  }

  @GraphQLType
  @Table
  record Employee(
      @Id int employeeId,
      int teamId,
      String name,
      @Guard({"HR", "ADMIN"}) @Nullable Integer salary,
      @Guard(orNull = true) @Nullable String phone,
      @Hidden String pin) {
    interface Relations {
      @BelongsTo
      Team team();
    }

    @Field
    static boolean paid(@With @Nullable Integer salary) {
      return salary != null;
    }
  }

  @Interface
  @Node
  sealed interface Paper permits Memo, Contract {
    String title();
  }

  @Union
  sealed interface Filed permits Memo, Contract {}

  @GraphQLType
  @Table
  record Memo(@Id int memoId, String title) implements Paper, Filed, Priced, Reading {
    @Override
    @Field
    public @Nullable Integer price() {
      return 0;
    }
  }

  @GraphQLType
  @Table
  @Guard("LEGAL")
  record Contract(@Id int contractId, String title, int teamId, int signerId)
      implements Paper, Filed {
    interface Relations {
      @BelongsTo
      Employee signer();
    }
  }

  @Interface
  interface Priced {
    @Guard("BUYER")
    @Nullable Integer price();
  }

  @Interface
  sealed interface Asset permits Desk, Laptop {
    @Nullable Integer worth();
  }

  @GraphQLType
  @Table
  record Desk(@Id int deskId, @Nullable Integer worth) implements Asset {}

  @GraphQLType
  @Table
  record Laptop(@Id int laptopId, @Guard("BUYER") @Nullable Integer worth) implements Asset {}

  @GraphQLType
  @Table
  record Clip(@Id int clipId, String paperType, int paperId) {
    interface Relations {
      @MorphTo
      @Nullable Paper paper();
    }
  }

  @Union
  sealed interface Reading permits Memo, Rumour {}

  @GraphQLType
  @Table("contract")
  @Guard(value = "LEGAL", orNull = true)
  record Rumour(@Id int contractId, String title) implements Reading {}

  @Input
  record Draft(String title, @Guard("LEGAL") @Nullable Boolean binding) {}

  interface Queries {
    @Query
    @SearchBy
    @SortBy
    @Nullable List<Employee> employees();

    @Query
    @SearchBy
    @SortBy
    @Nullable List<Team> teams();

    @Query
    @SearchBy
    @Nullable List<Contract> contracts();

    @Query
    @SearchBy
    @SortBy
    @Nullable List<@Nullable Paper> papers();

    @Query
    @SearchBy
    @SortBy
    @Nullable List<Asset> assets();

    @Query
    @SearchBy
    @SortBy
    @Nullable List<Clip> clips();

    @Query
    List<Memo> memos();

    @Query
    @Paginate(Paginate.Style.CURSOR)
    @OrderBy("title")
    @Nullable List<@Nullable Paper> paperFeed();

    @Query
    @Paginate
    @Nullable List<@Nullable Paper> paperPages();

    @Query
    @Nullable List<Employee> dialling(@FullText("phone") String text);

    @Query
    List<@Nullable Reading> readings();

    @Query
    @Count(of = Paper.class)
    @Nullable Integer paperCount();

    @Query
    @Count(of = Contract.class)
    @Nullable Integer contractCount();

    @Query
    @Maximum(value = "salary", of = Employee.class)
    @Nullable Integer topSalary();

    @Query
    @Nullable List<Employee> earning(@Eq @Nullable Integer salary);

    @Query
    @Nullable List<Employee> inTeam(@Eq @Guard @Nullable Integer teamId);

    @Query
    @OrderBy("pin")
    @Paginate(Paginate.Style.CURSOR)
    List<Employee> byPin();

    @Query
    @OrderBy("phone")
    @Paginate(Paginate.Style.CURSOR)
    List<Employee> byPhone();

    @Query
    @Me
    @Nullable Employee me();

    @Query
    @Me
    Employee meForSure();

    @Query
    static List<@Nullable Filed> tray() {
      return List.of(new Memo(7, "lunch"), new Contract(7, "merger", 1, 1));
    }

    @Query
    static @Nullable Integer file(List<Draft> drafts) {
      return drafts.size();
    }
  }

  @Guard("ADMIN")
  final class Console {
    @Query
    static @Nullable String uptime() {
      return "long";
    }

    @Field(of = Team.class)
    static @Nullable String notes() {
      return "fine";
    }

    @Mutation
    static @Nullable Integer shred(Handle handle) {
      return handle.execute("DELETE FROM memo");
    }
  }

  String ROWS =
      """
      CREATE TABLE team (team_id INT PRIMARY KEY, name VARCHAR(20) NOT NULL);
      CREATE TABLE employee (employee_id INT PRIMARY KEY, team_id INT NOT NULL,
        name VARCHAR(20) NOT NULL, salary INT, phone VARCHAR(20), pin VARCHAR(20) NOT NULL);
      CREATE TABLE memo (memo_id INT PRIMARY KEY, title VARCHAR(20) NOT NULL);
      CREATE TABLE contract (contract_id INT PRIMARY KEY, title VARCHAR(20) NOT NULL,
        team_id INT NOT NULL, signer_id INT NOT NULL);
      CREATE TABLE desk (desk_id INT PRIMARY KEY, worth INT);
      CREATE TABLE laptop (laptop_id INT PRIMARY KEY, worth INT);
      CREATE TABLE clip (clip_id INT PRIMARY KEY, paper_type VARCHAR(10) NOT NULL, paper_id INT NOT NULL);
      INSERT INTO team VALUES (1, 'Ops');
      INSERT INTO employee VALUES (1, 1, 'Ann', 90, 'phone555', 'pinzebra'),
        (2, 1, 'Bo', NULL, 'phone111', 'pinapple');
      INSERT INTO memo VALUES (1, 'lunch');
      INSERT INTO contract VALUES (2, 'merger', 1, 1);
      INSERT INTO desk VALUES (1, 50);
      INSERT INTO laptop VALUES (2, 900);
      INSERT INTO clip VALUES (1, 'Memo', 1), (2, 'Contract', 2);
      """;
}
