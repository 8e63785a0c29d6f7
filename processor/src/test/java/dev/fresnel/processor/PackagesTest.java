package dev.fresnel.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagesTest {

  @Test
  void whatLiesBelowARootAndIsInNoSchemaDrawsANote() {
    Compilation compilation =
        Javac.compile(
            Javac.source(
                "acme.Shop",
                "@Schema public interface Shop { @Query static acme.model.Reached one() { return new acme.model.Reached(1); } }"),
            Javac.source("acme.model.Reached", "@GraphQLType public record Reached(int n) {}"),
            Javac.source(
                "acme.service.Lost",
                "public class Lost { @Query public static int two() { return 2; } }"));

    assertThat(compilation.status()).isEqualTo(Compilation.Status.SUCCESS);
    assertThat(compilation.notes())
        .map(note -> note.getMessage(Locale.ROOT))
        .singleElement()
        .asString()
        .startsWith("[NotInSchema] Lost is in no schema");
  }

  @Test
  void aCompileWithoutARootDrawsOneNoteAndNoWarning() {
    Compilation compilation =
        Javac.compile(
            Javac.source("acme.Album", "@GraphQLType public record Album(int n) {}"),
            Javac.source("acme.Track", "@GraphQLType public record Track(int n) {}"));

    assertThat(compilation.status()).isEqualTo(Compilation.Status.SUCCESS);
    assertThat(compilation.warnings()).isEmpty();
    assertThat(compilation.notes())
        .map(note -> note.getMessage(Locale.ROOT))
        .singleElement()
        .asString()
        .startsWith("[NotInSchema] No @Schema here takes in Album");
  }

  @Test
  void aRootInAClassFileOfThePackageSparesThatNote(@TempDir Path classes) throws IOException {
    Javac.save(
        Javac.compile(
            Javac.source(
                "acme.Shop",
                "@Schema public interface Shop { @Query static int one() { return 1; } }")),
        classes);

    Compilation compilation =
        Javac.compile(
            List.of(classes),
            Javac.source("acme.Album", "@GraphQLType public record Album(int n) {}"));

    assertThat(compilation.status()).isEqualTo(Compilation.Status.SUCCESS);
    assertThat(compilation.notes()).isEmpty();
  }

  @Test
  void aFileOnTheSourcePathNeedNotBeNamedAfterAType(@TempDir Path sources, @TempDir Path classes)
      throws IOException {
    Path folder = Files.createDirectory(sources.resolve("acme"));
    String head = "package acme; import dev.fresnel.annotation.*; ";
    Path root =
        Files.writeString(folder.resolve("Shop.java"), head + "@Schema public interface Shop {}");
    Path model =
        Files.writeString(
            folder.resolve("Model.java"),
            head + "@GraphQLType @Table @SearchBy record Album(@Id int albumId) {}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();

    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-cp",
                System.getProperty("java.class.path"),
                "-processor",
                DeclarationProcessor.class.getName() + "," + SchemaProcessor.class.getName(),
                "-sourcepath",
                sources.toString(),
                "-d",
                classes.toString(),
                root.toString(),
                model.toString());

    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    assertThat(classes.resolve("graphql/shop.graphqls")).content().contains("type Album");
  }

  @Test
  void aLinkRecordInAnotherPackageWhosePolicyCannotBeAskedFailsTheBuild() {
    Compilation compilation = compileLinkRecord("@WritePolicy(Line.Check.class)", "");

    assertThat(compilation.errors())
        .map(error -> error.getMessage(Locale.ROOT))
        .singleElement()
        .asString()
        .startsWith("[NotWritable] items writes the table of Line, whose policy");
  }

  @Test
  void aLinkRecordsTimestampThatARelationCannotSetDrawsAWarning() {
    Compilation compilation = compileLinkRecord("", ", @CreatedAt java.time.Instant added");

    assertThat(compilation.status()).isEqualTo(Compilation.Status.SUCCESS);
    assertThat(compilation.warnings())
        .map(warning -> warning.getMessage(Locale.ROOT))
        .singleElement()
        .asString()
        .startsWith("[NotWritable] items writes links without the @CreatedAt of Line");
  }

  private static Compilation compileLinkRecord(String annotation, String component) {
    return Javac.compile(
        Javac.source(
            "acme.Shop",
            """
            @Schema public interface Shop {
              @GraphQLType @Table record Item(@Id int itemId) {}
              @GraphQLType @Table @Crud record Cart(@Id int cartId) {
                interface Relations {
                  @BelongsToMany(table = "LINE", from = "cart_id", to = "item_id")
                  @Writable(Writable.Operation.SYNC) java.util.List<Item> items();
                }
              }
            }"""),
        Javac.source(
            "lines.Line",
            """
            @Table %s public record Line(@Id int cartId, @Id int itemId%s) {
              public static class Check { public static boolean allows() { return false; } }
            }"""
                .formatted(annotation, component)));
  }
}
