package dev.fresnel.conformance.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Api;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A jar of annotations, a scalar and an operator, used by a project that has only the jar. */
class LibraryTest {
  private static final String IMPORTS =
      """
      import dev.fresnel.annotation.*;
      import dev.fresnel.runtime.*;
      import dev.fresnel.runtime.query.SqlColumn;
      import dev.fresnel.runtime.query.Condition;
      import java.util.*;
      import org.jspecify.annotations.Nullable;
      """;

  private static final String LIBRARY =
      """
      public interface Kit {
        @Middleware(Repeating.class) @interface Repeat { String between() default "-"; }

        final class Repeating {
          public static String apply(
              Next<String> next, @Attribute String between, @Nullable Integer times) {
            return String.join(between, Collections.nCopies(times == null ? 1 : times, next.get()));
          }
        }

        @Transform(Lowering.class) @interface Lower {}

        final class Lowering {
          public static String apply(String text) { return text.toLowerCase(Locale.ROOT); }
        }

        /** An address with one at sign. */
        @Scalar record Email(String address) {
          public Email {
            if (!address.contains("@")) throw new IllegalArgumentException("it has no at sign");
          }
        }

        /** Where someone lives. */
        @GraphQLType record Place(String city, @Nullable String street) {}

        final class Lengths {
          @Operator
          public static <T> Condition<T> longerThan(SqlColumn<T, String> column, int length) {
            return column.table().sql("LENGTH(?) > ?", column, length);
          }
        }
      }
      """;

  private static final String PROJECT =
      """
      @Schema(include = kit.Kit.Lengths.class)
      public interface App {
        @GraphQLType @Table @SearchBy
        record Person(@Id int personId, @kit.Kit.Repeat String name, kit.Kit.Email email) {
          @Field static kit.Kit.Place home() { return new kit.Kit.Place("Oslo", null); }
        }

        @Query List<Person> named(@Eq @kit.Kit.Lower String name);
      }
      """;

  @TempDir static Path directory;
  private static URLClassLoader project;

  @RegisterExtension
  static final Fixture APP =
      Fixture.of(
          jdbi -> (Api) callFactory("create", jdbi),
          """
          CREATE TABLE person (person_id INT PRIMARY KEY, name VARCHAR(20) NOT NULL,
            email VARCHAR(20) NOT NULL);
          INSERT INTO person VALUES (1, 'al', 'al@a.test'), (2, 'berta', 'b@b.test');
          """);

  @BeforeAll
  static void buildBoth() throws IOException {
    String classPath = System.getProperty("java.class.path");
    Path jar = directory.resolve("kit.jar");
    run(
        "jar",
        "cf",
        jar.toString(),
        "-C",
        compile("kit", "Kit", LIBRARY, classPath).toString(),
        ".");
    Path classes = compile("app", "App", PROJECT, classPath + File.pathSeparator + jar);
    project =
        new URLClassLoader(
            new URL[] {jar.toUri().toURL(), classes.toUri().toURL()},
            LibraryTest.class.getClassLoader());
  }

  @AfterAll
  static void unload() throws IOException {
    project.close();
  }

  @OnEachDatabase
  void itsMiddlewareAddsItsArgumentByNameAndNullness(Client client) {
    client
        .query("{ named(name: \"AL\") { name twice: name(times: 2) } }")
        .hasData("{named: [{name: 'al', twice: 'al-al'}]}")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void itsOperatorJoinsTheFilters(Client client) {
    client
        .query("{ people(where: {name: {longerThan: 2}}) { name } }")
        .hasValues("people.name", "berta")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void itsScalarIsStoredFilteredAndChecked(Client client) {
    client
        .query("{ people(where: {email: {equal: \"b@b.test\"}}) { email } }")
        .hasValues("people.email", "b@b.test");
    client
        .query("{ people(where: {email: {equal: \"b\"}}) { email } }")
        .wasRefused("BAD_USER_INPUT")
        .hasMessage("it has no at sign");
  }

  @Test
  void itsTypesKeepTheirDescriptionsAndNullness() {
    assertThat((String) callFactory("sdl"))
        .contains(
            "An address with one at sign.",
            "Where someone lives.",
            "city: String!\n",
            "street: String\n");
    APP.on(Database.H2)
        .query("{ named(name: \"al\") { home { city street } } }")
        .hasData("{named: [{home: {city: 'Oslo', street: null}}]}");
  }

  private static Path compile(String name, String type, String body, String classPath)
      throws IOException {
    Path classes = Files.createDirectory(directory.resolve(name));
    Path source =
        Files.writeString(
            directory.resolve(type + ".java"), "package " + name + ";\n" + IMPORTS + body);
    run(
        "javac",
        "-cp",
        classPath,
        "-processorpath",
        classPath,
        "-d",
        classes.toString(),
        source.toString());
    return classes;
  }

  private static void run(String tool, String... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    int status =
        java.util.spi.ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments);
    assertThat(status).as(output.toString()).isZero();
  }

  private static Object callFactory(String method, Object... arguments) {
    try {
      Class<?>[] types = Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new);
      return project.loadClass("app.AppSchema").getMethod(method, types).invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
