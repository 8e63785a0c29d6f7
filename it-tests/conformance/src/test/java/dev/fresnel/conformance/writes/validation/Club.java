package dev.fresnel.conformance.writes.validation;

import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.EmptyToNull;
import dev.fresnel.annotation.Exists;
import dev.fresnel.annotation.Filled;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.NotStored;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Transform;
import dev.fresnel.annotation.Trim;
import dev.fresnel.annotation.Unique;
import dev.fresnel.annotation.Validate;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.Write;
import dev.fresnel.annotation.WriteOnly;
import dev.fresnel.runtime.Violations;
import dev.fresnel.runtime.query.Condition;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Members whose values are checked, cleaned and filled in. */
@Schema
interface Club {
  record Branch(String name) {}

  final class CurrentBranch {
    private CurrentBranch() {}

    static String of(@Context @Nullable Branch branch) {
      return branch == null ? "main" : branch.name();
    }
  }

  /** Stands in for a password hash, with a result that a test can foresee. */
  final class Reversing {
    private Reversing() {}

    static String hash(String password) {
      return "#" + new StringBuilder(password).reverse();
    }
  }

  @GraphQLType
  @Table
  @Crud
  @Validate(Juniors.class)
  record Member(
      @Id @ReadOnly int memberId,
      @Trim @NotBlank @Unique String handle,
      @Trim @EmptyToNull @Email @Nullable String email,
      @WriteOnly @Size(min = 4, max = 6) @Transform(Reversing.class) @Nullable String password,
      @Positive @Nullable Integer age,
      @Exists(of = Court.class, value = "name") @Nullable String court,
      @Filled(CurrentBranch.class) String branch) {
    public Member {
      if (handle.equals(email)) {
        throw new IllegalArgumentException("The handle must not be the email address");
      }
    }

    interface Relations {
      @HasMany
      @Writable(Writable.Operation.CREATE)
      List<Racket> rackets();
    }
  }

  final class Juniors {
    private Juniors() {}

    static void check(Member member, Violations violations) {
      if (member.age() != null && member.age() < 18 && member.court() != null) {
        violations.add("court", "is not for members under {0}", 18);
      }
    }
  }

  @GraphQLType
  @Table
  record Racket(@Id @ReadOnly int racketId, int memberId, @NotBlank String brand) {}

  @Table
  record Court(@Id int courtId, String name) {
    @RowRule
    static Condition<Court> open() {
      return Club_CourtTable.NAME.notEqual("closed");
    }
  }

  @Input
  @Validate(SamePassword.class)
  record Signup(String handle, String password, @NotStored String repeated) {}

  final class SamePassword {
    private SamePassword() {}

    static void check(Signup signup, Violations violations) {
      if (!signup.password().equals(signup.repeated())) {
        violations.add("repeated", "must equal the password");
      }
    }
  }

  @Input
  record Stay(LocalDate from, LocalDate to) {
    public Stay {
      if (to.isBefore(from)) {
        throw new IllegalArgumentException("A stay can't end before it starts");
      }
    }
  }

  @Input
  record Booking(
      @Exists(of = Court.class) List<Integer> courtIds,
      @Unique(of = Member.class, value = "handle") String guest,
      @Valid List<@Valid Stay> stays,
      @Filled(CurrentBranch.class) String branch,
      @Guard("STAFF") @Nullable Boolean free) {}

  @Input
  @SuppressWarnings("MultipleNullnessAnnotations") // Optional in the schema, refused by its check.
  record Standard(
      @Null @Nullable String none,
      @NotNull @Nullable String some,
      @AssertTrue @Nullable Boolean yes,
      @AssertFalse @Nullable Boolean no,
      @Min(2) @Max(3) @Nullable Long count,
      @DecimalMin(value = "0.5", inclusive = false) @DecimalMax("1.5") @Nullable BigDecimal share,
      @Positive @Nullable Double plus,
      @PositiveOrZero @Nullable Integer notMinus,
      @Negative @Nullable Integer minus,
      @NegativeOrZero @Nullable Integer notPlus,
      @Digits(integer = 2, fraction = 1) @Nullable BigDecimal digits,
      @Size(min = 1, max = 2) @Nullable List<@NotBlank String> names,
      @Pattern(regexp = "[a-z]+", flags = Pattern.Flag.CASE_INSENSITIVE) @Pattern(regexp = ".{2}")
          @Nullable String letters,
      @Email @Nullable String email,
      @Past @Nullable LocalDate past,
      @PastOrPresent @Nullable Instant notFuture,
      @Future @Nullable OffsetDateTime future,
      @FutureOrPresent @Nullable LocalDateTime notPast) {}

  interface Mutations {
    @Mutation
    @Write(Crud.Operation.CREATE)
    @Nullable Member signUp(Signup input);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Member rename(int memberId, @Size(max = 8) String handle);
  }

  final class Code {
    private Code() {}

    @Mutation
    static String book(Booking booking) {
      return booking.guest() + " at " + booking.branch();
    }

    @Mutation
    static boolean accept(Standard input) {
      return true;
    }

    @Query
    static int count(
        @NotEmpty(message = "needs a word") List<String> words,
        @Max(value = 9, message = "is over {value}") int extra) {
      return words.size() + extra;
    }
  }
}
