package dev.fresnel.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import graphql.introspection.IntrospectionQuery;
import graphql.schema.DataFetcher;
import graphql.schema.FieldCoordinates;
import graphql.schema.GraphQLCodeRegistry;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.PropertyDataFetcher;
import graphql.schema.SingletonPropertyDataFetcher;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the processor writes for {@code golden/Library.txt}. Run with {@code -Dgolden=update} to
 * accept a change.
 */
class GeneratedCodeTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden");

  @TempDir static Path classes;
  private static Compilation compilation;

  @BeforeAll
  static void compile() throws IOException {
    compilation =
        Javac.compile(
            JavaFileObjects.forSourceString(
                "library.Library", Files.readString(GOLDEN.resolve("Library.txt"))));
    assertThat(compilation).succeededWithoutWarnings();
    Javac.save(compilation, classes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "library.graphqls",
        "LibrarySchema.java",
        "Library_Book_Resolvers.java",
        "Library_BookTable.java",
        "Library_Desk_Resolvers.java"
      })
  void isAsTheGoldenFileShows(String name) throws IOException {
    Path golden = GOLDEN.resolve(name.replace(".java", ".txt"));
    if ("update".equals(System.getProperty("golden"))) {
      Files.writeString(golden, Javac.text(compilation, name));
    }
    assertThat(Javac.text(compilation, name)).isEqualTo(Files.readString(golden));
  }

  @Test
  void usesNoReflection() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.lang.reflect..", "java.beans..")
        .orShould()
        .callMethod(Class.class, "forName", String.class)
        .check(new ClassFileImporter().importPath(classes));
  }

  @Test
  void neverReachesThePropertyFetcher() throws Exception {
    try (URLClassLoader loader = Javac.load(classes)) {
      Api api =
          (Api)
              loader
                  .loadClass("library.LibrarySchema")
                  .getMethod("create", Jdbi.class)
                  .invoke(null, Jdbi.create("jdbc:none"));
      GraphQLSchema schema = api.graphQLSchema();
      GraphQLCodeRegistry code = schema.getCodeRegistry();
      List<GraphQLObjectType> own =
          schema.getAllTypesAsList().stream()
              .filter(type -> type instanceof GraphQLObjectType && !type.getName().startsWith("__"))
              .map(GraphQLObjectType.class::cast)
              .toList();
      assertThat(own)
          .isNotEmpty()
          .allSatisfy(
              type ->
                  assertThat(type.getFieldDefinitions())
                      .allSatisfy(
                          field -> {
                            assertThat(
                                    code.hasDataFetcher(FieldCoordinates.coordinates(type, field)))
                                .isTrue();
                            assertThat(code.getDataFetcher(type, field))
                                .isNotInstanceOfAny(
                                    PropertyDataFetcher.class, SingletonPropertyDataFetcher.class);
                          }));
      DataFetcher<?> fallback =
          code.getDataFetcher(
              FieldCoordinates.coordinates("Book", "unknown"),
              own.get(0).getFieldDefinitions().get(0));
      assertThatThrownBy(
              () ->
                  fallback.get(
                      graphql.schema.DataFetchingEnvironmentImpl.newDataFetchingEnvironment()
                          .source("a string has a length")
                          .build()))
          .hasMessageContaining("does not fall back on reflection");
      // With that fallback in place, introspection answers only if it has fetchers of its own.
      assertThat(api.execute(Request.of(IntrospectionQuery.INTROSPECTION_QUERY)).errors())
          .isEmpty();
    }
  }
}
