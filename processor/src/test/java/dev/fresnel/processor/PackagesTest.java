package dev.fresnel.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
}
