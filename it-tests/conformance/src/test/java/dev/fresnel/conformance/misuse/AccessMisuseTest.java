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
        @Query @Guard(orNull = true) static int size() { return 1; } // !

        // A guard on a parameter that is no argument
        @Field(of = Post.class) static int size(@Guard @With String title) { return 1; } // !

        // An owner without a table
        @GraphQLType record Note(@Owner String ownerId) {} // !
        @Query static Note note() { return new Note(""); }

        // An owner that is no column
        @GraphQLType @Table record Note(@Id int id) {
          @Field @Owner String ownerId() { return ""; } } // !

        // An owner that no id can equal
        @GraphQLType @Table record Note(@Id int id, @Owner boolean mine) {} // !

        // A row rule outside its table
        class Code { @RowRule static Condition<Post> mine(Viewer viewer) { return null; } } // !

        // A row rule that is not static
        @GraphQLType @Table record Note(@Id int id) {
          @RowRule Condition<Note> mine() { return null; } } // !

        // A row rule over another table
        @GraphQLType @Table record Note(@Id int id) {
          @RowRule static Condition<Post> mine() { return null; } } // !

        // A row rule that takes an argument
        @GraphQLType @Table record Note(@Id int id) {
          @RowRule static Condition<Note> mine(int level) { return null; } } // !

        // A policy that does not decide
        class Code { static String allows() { return ""; } } // !
        @Query @Policy(Code.class) static @Nullable String word() { return ""; } // !

        // A policy with two methods
        class Code { static boolean a() { return true; } static boolean b() { return false; } } // !
        @Query @Policy(Code.class) static @Nullable String word() { return ""; } // !

        // A policy that takes an argument which the field lacks
        class Code { static boolean allows(int width) { return true; } } // !
        @Query @Policy(Code.class) static @Nullable String word() { return ""; } // !

        // A filter argument on a hidden column
        @GraphQLType @Table record Note(@Id int id, @Hidden String pin) {}
        @Query @SearchBy("pin") List<Note> notes(); // !

        // A filter argument on a column under a policy
        class Code { static boolean allows() { return false; } }
        @GraphQLType @Table record Note(@Id int id, @Policy(Code.class) @Nullable String pin) {}
        @Query List<Note> notes(@Eq String pin); // !

        // An aggregate of a column under a policy
        class Code { static boolean allows() { return false; } }
        @GraphQLType @Table record Note(@Id int id, @Policy(Code.class) @Nullable String pin) {}
        @Query @Maximum(value = "pin", of = Note.class) @Nullable String lastPin(); // !

        // A chain through a relation under a policy
        class Code { static boolean allows() { return false; } }
        @GraphQLType @Table record Note(@Id int id, int nextId, int postId) { interface Relations {
          @BelongsTo @Policy(Code.class) @Nullable Note next();
          @BelongsTo Post post();
          @Through({"next", "post"}) @Nullable Post nextPost(); } } // !

        // A count of a relation under a policy
        class Code { static boolean allows() { return false; } }
        @GraphQLType @Table record Note(@Id int id) { interface Relations {
          @HasMany("postId") @Policy(Code.class) @Nullable List<Post> posts();
          @Count("posts") int postCount(); } } // !

        // The viewer's row as a list
        @Query @Me List<Post> me(); // !

        // A negative cost
        @Query @Cost(-1) static int size() { return 1; } // !
        """);
  }

  @TestFactory
  Stream<DynamicTest> aProtectedFieldThatWouldBlankItsParentDrawsAWarning(@TempDir Path output) {
    return Snippet.each(
        Diagnostic.Kind.WARNING,
        output,
        """
        // Under a guard
        @GraphQLType @Table @SearchBy record Note(@Id int id, @Guard String text) {} // !

        // Under a policy
        class Code { static boolean allows() { return false; } }
        @GraphQLType @Table @SearchBy record Note(@Id int id, @Policy(Code.class) String text) {} // !
        """);
  }
}
