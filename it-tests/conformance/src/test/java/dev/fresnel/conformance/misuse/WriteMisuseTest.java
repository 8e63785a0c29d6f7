package dev.fresnel.conformance.misuse;

import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A write or a constraint that could not do what it says does not compile. */
class WriteMisuseTest {
  @TestFactory
  Stream<DynamicTest> eachMisusedWriteIsAnErrorOnItsOwnLine(@TempDir Path output) {
    return Snippet.each(
        Diagnostic.Kind.ERROR,
        output,
        """
        // Mutations without a table
        @GraphQLType @Crud record Note(@Id int id) {} // [WrongType]

        // A restore without soft deletes
        @GraphQLType @Table @Crud(Crud.Operation.RESTORE) record Note(@Id int id) {} // [InvalidValue]

        // A version that is no number
        @GraphQLType @Table @Crud record Note(@Id int id,
          @Version String version) {} // [WrongType]

        // Two versions
        @GraphQLType @Table @Crud record Note(@Id int id, @Version int one, @Version int two) {} // [InvalidValue]

        // A timestamp that is no time
        @GraphQLType @Table @Crud record Note(@Id int id,
          @CreatedAt String createdAt) {} // [WrongType]

        // A column that is both read-only and write-only
        @GraphQLType @Table @Crud record Note(@Id int id,
          @ReadOnly @WriteOnly String text) {} // [Conflict]

        // A filler of another type
        class Seven { static int of() { return 7; } } @GraphQLType @Table @Crud record Note(@Id int id, @Filled(Seven.class) String text) {} // [InvalidMethod]

        // A disconnect whose key cannot be null
        @GraphQLType @Table @Crud record Note(@Id int id, int postId) { interface Relations {
          @BelongsTo @Writable(Writable.Operation.DISCONNECT) Post post(); } } // [NotWritable]

        // A sync of one row
        @GraphQLType @Table @Crud record Note(@Id int id, @Nullable Integer postId) { interface Relations {
          @BelongsTo @Writable(Writable.Operation.SYNC) @Nullable Post post(); } } // [NotWritable]

        // A connect that would set a column that is the server's
        @GraphQLType @Table @Crud record Note(@Id int id, String text, @ReadOnly int postId) { interface Relations {
          @BelongsTo @Writable(Writable.Operation.CONNECT) Post post(); } } // [NotWritable]

        // A writable aggregate
        @GraphQLType @Table @Crud record Note(@Id int id, int noteId) { interface Relations { @HasMany List<Note> notes();
          @Count("notes") @Writable(Writable.Operation.CREATE) int size(); } } // [Misplaced] @Writable

        // A policy that needs the row of a create
        class Mine { static boolean allows(@With int id) { return true; } }
        @GraphQLType @Table @Crud @WritePolicy(value = Mine.class, on = Crud.Operation.CREATE) record Note(@Id int id) {} // [InvalidMethod]

        // A write that is a query
        interface Code { @Query @Write(Crud.Operation.DELETE) Post drop(@Eq int postId); } // [Misplaced] @Write

        // A write with a body
        class Code { @Mutation @Write(Crud.Operation.DELETE) static Post drop(int postId) { return null; } } // [Misplaced] @Write

        // A write guard on a method that is no generated write
        class Code { @Mutation @WriteGuard("ADMIN") static int wipe() { return 1; } } // [Misplaced] @WriteGuard

        // A write that returns no row
        interface Code { @Mutation @Write(Crud.Operation.DELETE) boolean drop(int postId); } // [WrongType]

        // An input field that stands for nothing
        @Input record NewPost(String title,
          String titel) {} // [UnknownMember]
        interface Code { @Mutation @Write(Crud.Operation.CREATE) Post add(NewPost input); }

        // An input field of another type
        interface Code { @Mutation @Write(Crud.Operation.CREATE) Post add(int title); } // [WrongType]

        // A create that lacks a column
        interface Code { @Mutation @Write(Crud.Operation.CREATE) Post add(int postId); } // [MissingInput]

        // An update that lacks the key
        interface Code { @Mutation @Write(Crud.Operation.UPDATE) Post rename(String title); } // [MissingInput]

        // An update that lacks the version
        @GraphQLType @Table record Note(@Id int id, @Version int version, String text) {}
        interface Code { @Mutation @Write(Crud.Operation.UPDATE) Note edit(int id, String text); } // [MissingInput]

        // An input that sets the owner
        @GraphQLType @Table record Note(@Id int id, @Owner String ownerId) {}
        interface Code { @Mutation @Write(Crud.Operation.CREATE) Note add(String ownerId); } // [NotWritable]

        // An input for a relation that is not writable
        @GraphQLType @Table record Note(@Id int id, int postId) { interface Relations { @BelongsTo Post post(); } }
        @Input record NewPost(String title) {}
        interface Code { @Mutation @Write(Crud.Operation.CREATE) Note add(NewPost post); } // [NotWritable]

        // A delete whose filter is optional
        interface Code { @Mutation @Write(Crud.Operation.DELETE) List<Post> purge(@Eq @Nullable String title); } // [Nullness]

        // A delete of all rows
        interface Code { @Mutation @Write(Crud.Operation.DELETE) List<Post> purge(); } // [InvalidMethod]
        """);
  }

  @TestFactory
  Stream<DynamicTest> eachRuleThatCannotBeCheckedIsAnErrorOnItsOwnLine(@TempDir Path output) {
    return Snippet.each(
        Diagnostic.Kind.ERROR,
        output,
        """
        // A constraint for another type
        @Query static int size(@jakarta.validation.constraints.Email int mail) { return 1; } // [UnsupportedConstraint]

        // A pattern that does not compile
        @Query static int size(@jakarta.validation.constraints.Pattern(regexp = "(") String text) { return 1; } // [InvalidValue]

        // A bound that is no number
        @Query static int size(@jakarta.validation.constraints.DecimalMin("one") int count) { return 1; } // [InvalidValue]

        // A constraint with groups
        @Query static int size(@jakarta.validation.constraints.NotBlank(groups = App.class) String text) { return 1; } // [UnsupportedConstraint]

        // A message with an expression
        @Query static int size(@jakarta.validation.constraints.NotBlank(message = "${1}") String text) { return 1; } // [UnsupportedConstraint]

        // A constraint that needs a validation provider
        @jakarta.validation.Constraint(validatedBy = {}) @interface Even {}
        @Query static int size(@Even int count) { return 1; } // [UnsupportedConstraint]

        // A constraint of that kind on a whole input
        @jakarta.validation.Constraint(validatedBy = {}) @interface Sound {}
        @Input @Sound record Form(int count) {} // [UnsupportedConstraint]
        @Query static int size(Form form) { return 1; }

        // A constraint on a method of an input
        @Input record Form(int count) {
          @jakarta.validation.constraints.AssertTrue boolean isEven() { return true; } } // [UnsupportedConstraint]
        @Query static int size(Form form) { return 1; }

        // A constraint on a parameter that is no argument
        @Field(of = Post.class) static int size(@jakarta.validation.constraints.NotBlank @With String title) { return 1; } // [UnsupportedConstraint]

        // A unique rule with an unknown component
        @GraphQLType @Table @Crud record Note(@Id int id,
          @Unique(with = "team") String text) {} // [UnknownKey]

        // A unique argument without a table
        @Query static int size(@Unique String title) { return 1; } // [InvalidValue]

        // An exists rule over a column of another type
        @Query static int size(@Exists(of = Post.class) boolean postId) { return 1; } // [WrongType]

        // A validator of another record
        class Check { static void check(String text, Violations violations) {} } @Input @Validate(Check.class) record Form(int count) {} // [InvalidMethod]
        @Query static int size(Form form) { return 1; }
        """);
  }
}
