package dev.fresnel.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.util.Locale;
import org.junit.jupiter.api.Test;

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
}
