package dev.fresnel.conformance.misuse;

import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class PolymorphismMisuseTest {
  @TestFactory
  Stream<DynamicTest> eachIsAnErrorOnItsOwnLine(@TempDir Path output) {
    return Snippet.each(
        Diagnostic.Kind.ERROR,
        output,
        """
        // One table without a discriminator
        @Interface @Table sealed interface Pet permits Cat { @Id int petId(); } // [InvalidValue]
        @GraphQLType record Cat(@Id int petId) implements Pet {}
        @Query List<Pet> pets();

        // A discriminator without a table
        @Interface @Discriminator("kind") sealed interface Pet permits Cat { int petId(); } // [Misplaced] @Discriminator
        @GraphQLType @Table record Cat(@Id int petId) implements Pet {}
        @Query List<Pet> pets();

        // Two kinds with one stored name
        @Interface @Table @Discriminator("k") sealed interface Pet permits Cat, Dog { @Id int id(); } // [DuplicateName]
        @GraphQLType record Cat(@Id int id) implements Pet {}
        @GraphQLType @StoredAs("Cat") record Dog(@Id int id) implements Pet {}
        @Query List<Pet> pets();

        // A generated list of a union with a type that is not stored
        @Union sealed interface Pet permits Cat, Dog {}
        @GraphQLType @Table record Cat(@Id int id) implements Pet {}
        @GraphQLType record Dog(int id) implements Pet {}
        @Query List<Pet> pets(); // [WrongType]

        // A union member that is no GraphQL type
        @Union sealed interface Pet permits Cat {}
        record Cat(int id) implements Pet {} // [NotAMember]
        @Query static Pet pet() { return new Cat(1); }

        // An implementer that is nullable where its interface is not
        @Interface sealed interface Pet permits Cat { String name(); }
        @GraphQLType @Table record Cat(@Id int id, @Nullable String name) implements Pet {} // [InterfaceMismatch]
        @Query List<Pet> pets();

        // An order by a field that not all types have
        @Union sealed interface Pet permits Cat, Dog {}
        @GraphQLType @Table record Cat(@Id int id, int lives) implements Pet {}
        @GraphQLType @Table record Dog(@Id int id) implements Pet {}
        @Query @OrderBy("lives") List<Pet> pets(); // [UnknownMember]

        // A morph without its components
        @Union sealed interface Pet permits Cat {}
        @GraphQLType @Table record Cat(@Id int id) implements Pet {}
        @GraphQLType @Table record Toy(@Id int id, int petId) {
          interface Relations { @MorphTo Pet pet(); } } // [UnknownKey]

        // A morph whose key cannot hold the other side's
        @Union sealed interface Pet permits Cat {}
        @GraphQLType @Table record Cat(@Id UUID id) implements Pet {}
        @GraphQLType @Table record Toy(@Id int id, String petType, int petId) {
          interface Relations { @MorphTo Pet pet(); } } // [KeyMismatch]

        // A morph back to components that are not there
        @GraphQLType @Table record Cat(@Id int id) {
          interface Relations { @MorphMany("subject") List<Post> posts(); } } // [UnknownKey]

        // A plain foreign key to several tables
        @Union sealed interface Pet permits Cat, Dog {}
        @GraphQLType @Table record Cat(@Id int id) implements Pet {}
        @GraphQLType @Table record Dog(@Id int id) implements Pet {}
        @GraphQLType @Table record Toy(@Id int id, int petId) {
          interface Relations { @BelongsTo Pet pet(); } } // [InvalidValue]

        // An inherited relation whose key an implementer lacks
        @Interface sealed interface Pet permits Cat {
          interface Relations { @BelongsTo Post post(); } } // [UnknownKey]
        @GraphQLType @Table record Cat(@Id int id) implements Pet {}

        // A node with an id of its own
        @GraphQLType @Table @Node record Cat(@Id int id) {} // [ReservedName]

        // A node without a table
        @GraphQLType @Node record Cat(int catId) {} // [Misplaced] @Node
        """);
  }
}
