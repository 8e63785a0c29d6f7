package dev.fresnel.conformance.writes.access;

import static dev.fresnel.annotation.Writable.Operation.CONNECT;
import static dev.fresnel.annotation.Writable.Operation.CREATE;
import static dev.fresnel.annotation.Writable.Operation.DELETE;
import static dev.fresnel.annotation.Writable.Operation.DISCONNECT;
import static dev.fresnel.annotation.Writable.Operation.SYNC;
import static dev.fresnel.annotation.Writable.Operation.UPDATE;
import static dev.fresnel.annotation.Writable.Operation.UPSERT;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Filled;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Scope;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Unique;
import dev.fresnel.annotation.With;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.Write;
import dev.fresnel.annotation.WriteGuard;
import dev.fresnel.annotation.WritePolicy;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.Condition;
import jakarta.validation.constraints.Positive;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Projects that have owners, and a rule of each kind on what belongs to them. */
@Schema
interface Office {
  @GraphQLType
  @Table
  @Crud
  record Project(
      @Id int projectId,
      @Owner(except = "ADMIN") String ownerId,
      String name,
      @WriteGuard("FINANCE") @Nullable Integer budget,
      @Guard("AUDIT") @Nullable String rating,
      @WriteGuard("PLANNER") @Nullable Integer roomId) {
    interface Relations {
      @HasMany
      @Writable({CREATE, UPDATE, CONNECT})
      List<Task> tasks();

      @HasMany
      @Writable({CREATE, UPDATE, UPSERT, DELETE})
      List<Step> steps();

      @HasMany
      @Scope("open")
      @Writable({UPDATE, DELETE})
      List<Step> openSteps();

      @HasMany
      @Writable({CREATE, CONNECT})
      List<Invoice> invoices();

      @HasMany
      @WriteGuard("LEAD")
      @Writable(CREATE)
      List<Memo> memos();

      @BelongsTo
      @Writable({CONNECT, DISCONNECT})
      @Nullable Room room();

      @BelongsToMany(table = "membership", from = "project_id", to = "person_id")
      @Writable({CREATE, UPDATE, CONNECT, DISCONNECT, SYNC})
      List<Person> members();
    }
  }

  @GraphQLType
  @Table
  record Room(@Id int roomId, @SoftDelete @Nullable Instant closedAt) {
    interface Relations {
      @HasMany
      @Writable({CONNECT, DISCONNECT})
      List<Project> projects();
    }
  }

  @Input
  record Projects(List<Integer> connect) {}

  @GraphQLType
  @Table
  @Crud
  @WritePolicy(value = NoGuests.class, on = Crud.Operation.CREATE)
  record Task(
      @Id int taskId,
      int projectId,
      @Unique(with = "projectId") String title,
      @Policy(Unsealed.class) @Nullable String remark) {
    interface Relations {
      @BelongsTo
      @Writable(CONNECT)
      @Nullable Project project();
    }
  }

  final class Unsealed {
    private Unsealed() {}

    static boolean allows(@With String title) {
      return !title.equals("sealed");
    }
  }

  @GraphQLType
  @Table
  record Step(@Id int projectId, @Id int place, String state) {
    static Condition<Step> open() {
      return Office_StepTable.STATE.equal("open");
    }

    @RowRule
    static Condition<Step> seen() {
      return Office_StepTable.STATE.notEqual("hidden");
    }
  }

  @GraphQLType
  @Table
  @Crud
  @WriteGuard("FINANCE")
  record Invoice(@Id int invoiceId, int projectId) {}

  @GraphQLType
  @Table
  @Crud
  @WritePolicy(Authors.class)
  @WritePolicy(value = NoGuests.class, on = Crud.Operation.CREATE)
  record Memo(
      @Id int memoId,
      @Nullable Integer projectId,
      @Filled(CurrentUser.class) String authorId,
      String body) {}

  final class CurrentUser {
    private CurrentUser() {}

    static String of(Viewer viewer) {
      return String.valueOf(viewer.id());
    }
  }

  final class Authors {
    private Authors() {}

    static boolean allows(Viewer viewer, @With String authorId) {
      return authorId.equals(viewer.id());
    }
  }

  final class NoGuests {
    private NoGuests() {}

    static boolean allows(Viewer viewer) {
      return !viewer.hasRole("GUEST");
    }
  }

  @GraphQLType
  @Table
  record Person(@Id int personId, String name) {
    interface Relations {
      @Link
      @Nullable Membership membership();
    }
  }

  @GraphQLType
  @Table
  @WriteGuard("LEAD")
  record Membership(
      @Id int projectId, @Id int personId, @Positive int hours, @Nullable String duty) {
    @RowRule
    static Condition<Membership> seen() {
      return Office_MembershipTable.HOURS.lessThan(100);
    }
  }

  @GraphQLType
  @Table
  @Crud
  record Profile(@Id @Owner String userId, String motto) {}

  @GraphQLType
  @Table
  record Author(@Id String authorId) {
    interface Relations {
      @HasMany
      @Writable(CREATE)
      List<Memo> memos();
    }
  }

  @Input
  record NewMemo(String body) {}

  interface Mutations {
    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Author dictate(String authorId, List<NewMemo> memos);

    @Mutation
    @Write(Crud.Operation.DELETE)
    @SearchBy
    List<Project> cancel();

    @Mutation
    @Write(Crud.Operation.DELETE)
    List<Memo> shred(@Eq String body);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Room assign(int roomId, Projects projects);
  }
}
