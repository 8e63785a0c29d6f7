package dev.fresnel.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types that a compile sees only as class files. */
class ClassFileTest {
  private static final JavaFileObject DOMAIN =
      Javac.source(
          "domain.Album",
          """
      /**
       * A "record" that costs $5.
       *
       * @param title What it is called.
       */
      @GraphQLType @Table @SearchBy
      public record Album(@Id int albumId, @Nullable String title, List<@Nullable String> tags, Kind kind) {
        /** How it was issued. */
        public enum Kind { /** One or two songs. */ SINGLE }

        /** @param times How often. */
        @Field static @Nullable String chorus(@With @Nullable String title, @Nullable Integer times) { return title; }
      }
      """);
  private static final JavaFileObject ROOT =
      Javac.source("api.Music", "@Schema(include = domain.Album.class) public interface Music {}");

  @Test
  void keepTheirNullnessNamesAndJavadoc(@TempDir Path library) throws IOException {
    Compilation apart = Javac.compile(List.of(Javac.save(Javac.compile(DOMAIN), library)), ROOT);

    assertThat(apart).succeededWithoutWarnings();
    assertThat(Javac.text(apart, "music.graphqls"))
        .isEqualTo(Javac.text(Javac.compile(DOMAIN, ROOT), "music.graphqls"))
        .contains(
            "\"A \\\"record\\\" that costs $5.\"",
            "title: String\n",
            "tags: [String]!",
            "\"How often.\"\n    times: Int\n",
            "\"One or two songs.\"");
  }

  @Test
  void areRefusedIfTheProcessorNeverSawThem(@TempDir Path library) throws IOException {
    Path plain = Javac.save(Compiler.javac().withOptions("-proc:none").compile(DOMAIN), library);

    assertThat(Javac.compile(List.of(plain), ROOT))
        .hadErrorContaining("[NotCompiled] domain.Album")
        .inFile(ROOT)
        .onLine(1);
  }
}
