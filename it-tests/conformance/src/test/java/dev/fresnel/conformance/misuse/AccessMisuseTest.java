package dev.fresnel.conformance.misuse;

import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A rule that would have no effect, or not the one that it seems to have, does not compile. */
class AccessMisuseTest {
  @TestFactory
  Stream<DynamicTest> eachIsAnErrorOnItsOwnLine(@TempDir Path output) {
    return Snippet.each(
        Diagnostic.Kind.ERROR,
        output,
        """
        // Null for a denied field that is not nullable
        @Query @Guard(orNull = true) static int size() { return 1; } // [Nullness]

        // A guard on a parameter that is no argument
        @Field(of = Post.class) static int size(@Guard @With String title) { return 1; } // [Misplaced] @Guard

        // An owner without a table
        @GraphQLType record Note(@Owner String ownerId) {} // [Misplaced] @Owner
        @Query static Note note() { return new Note(""); }

        // An owner that is no column
        @GraphQLType @Table record Note(@Id int id) {
          @Field @Owner String ownerId() { return ""; } } // [Misplaced] @Owner

        // An owner that no id can equal
        @GraphQLType @Table record Note(@Id int id, @Owner boolean mine) {} // [WrongType]

        // A row rule outside its table
        class Code { @RowRule static Condition<Post> mine(Viewer viewer) { return null; } } // [Misplaced] @RowRule

        // A row rule that is not static
        @GraphQLType @Table record Note(@Id int id) {
          @RowRule Condition<Note> mine() { return null; } } // [InvalidMethod]

        // A row rule over another table
        @GraphQLType @Table record Note(@Id int id) {
          @RowRule static Condition<Post> mine() { return null; } } // [InvalidMethod]

        // A row rule that takes an argument
        @GraphQLType @Table record Note(@Id int id) {
          @RowRule static Condition<Note> mine(int level) { return null; } } // [InvalidParameter]

        // A policy that does not decide
        class Code { static String allows() { return ""; } }
        @Query @Policy(Code.class) static @Nullable String word() { return ""; } // [InvalidMethod]

        // A policy with two methods
        class Code { static boolean a() { return true; } static boolean b() { return false; } }
        @Query @Policy(Code.class) static @Nullable String word() { return ""; } // [InvalidMethod]

        // A policy that takes an argument which the field lacks
        class Code { static boolean allows(int width) { return true; } }
        @Query @Policy(Code.class) static @Nullable String word() { return ""; } // [UnknownMember]

        // A @SearchBy that names a hidden column
        @GraphQLType @Table record Note(@Id int id, @Hidden String pin) {}
        @Query @SearchBy("pin") List<Note> notes(); // [InvalidValue]

        // A filter argument on a column under a policy
        class Code { static boolean allows() { return false; } }
        @GraphQLType @Table record Note(@Id int id, @Policy(Code.class) @Nullable String pin) {}
        @Query List<Note> notes(@Eq String pin); // [Unprotected]

        // An aggregate of a column under a policy
        class Code { static boolean allows() { return false; } }
        @GraphQLType @Table record Note(@Id int id, @Policy(Code.class) @Nullable String pin) {}
        @Query @Maximum(value = "pin", of = Note.class) @Nullable String lastPin(); // [Unprotected]

        // A chain through a relation under a policy
        class Code { static boolean allows() { return false; } }
        @GraphQLType @Table record Note(@Id int id, int nextId, int postId) { interface Relations {
          @BelongsTo @Policy(Code.class) @Nullable Note next();
          @BelongsTo Post post();
          @Through({"next", "post"}) @Nullable Post nextPost(); } } // [Unprotected]

        // A count of a relation under a policy
        class Code { static boolean allows() { return false; } }
        @GraphQLType @Table record Note(@Id int id) { interface Relations {
          @HasMany("postId") @Policy(Code.class) @Nullable List<Post> posts();
          @Count("posts") int postCount(); } } // [Unprotected]

        // The viewer's row as a list
        @Query @Me List<Post> me(); // [Misplaced] @Me

        // A negative cost
        @Query @Cost(-1) static int size() { return 1; } // [InvalidValue]
        """);
  }

  @TestFactory
  Stream<DynamicTest> aProtectedFieldThatWouldBlankItsParentDrawsAWarning(@TempDir Path output) {
    return Snippet.each(
        Diagnostic.Kind.WARNING,
        output,
        """
        // Under a guard
        @GraphQLType @Table @SearchBy record Note(@Id int id, @Guard String text) {} // [BlanksParent]

        // Under a policy
        class Code { static boolean allows() { return false; } }
        @GraphQLType @Table @SearchBy record Note(@Id int id, @Policy(Code.class) String text) {} // [BlanksParent]
        """);
  }
}
