package dev.fresnel.conformance.docs;

import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of the README and the manual. Each page is one program:
 *
 * <ul>
 *   <li>{@code java}: declarations, compiled together. Without a {@code @Schema}, the root is
 *       {@code Docs}.
 *   <li>{@code java run}: statements, run in order with {@code jdbi}, {@code dataSource} and {@code
 *       api} in scope.
 *   <li>{@code java compile}: such statements, compiled but not run.
 *   <li>{@code java postgres}: such statements, run on PostgreSQL by a role that may only read.
 *   <li>{@code java fails}: declarations that must be refused with the lines of the next {@code
 *       text} block.
 *   <li>{@code sql}: run on H2 first. {@code sql postgres} and {@code sql mariadb} run on those.
 *   <li>{@code graphql}, or {@code graphql viewer=42,ADMIN}: a request, then perhaps {@code json
 *       variables}, then {@code json} with the response. An error may leave entries out, and {@code
 *       "…"} stands for any value.
 *   <li>{@code graphql schema}: lines of the generated SDL.
 * </ul>
 */
class DocsTest {
  private static final Path ROOT = Path.of(System.getProperty("fresnel.root")).normalize();
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#\\s]+)");
  private static final Pattern SECTION_LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)#([^)]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)");

  @TempDir Path scratch;

  static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md"),
              files
                  .map(file -> "docs/" + file.getFileName())
                  .filter(name -> name.endsWith(".md"))
                  .sorted())
          .toList();
    }
  }

  private static String read(String page) throws IOException {
    return Files.readString(ROOT.resolve(page));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExamplesOfAPageCompileAndGiveTheAnswersShown(String page) throws Exception {
    new Page(read(page), scratch).check();
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void aServerAcceptsTheSqlThatIsShownForIt(Database server) throws Exception {
    for (String page : pages()) {
      Page program = new Page(read(page), scratch);
      String sql = program.sqlFor(server);
      if (!sql.isEmpty()) {
        try (Sandbox sandbox = new Sandbox(server)) {
          sandbox.run(sql);
          if (server == POSTGRES) {
            program.checkOnPostgres(sandbox);
          }
        }
      }
    }
  }

  @Test
  void linksLeadToFilesAndTheReadmeLinksEveryPage() throws IOException {
    for (String page : pages()) {
      assertThat(LINK.matcher(read(page)).results())
          .allSatisfy(
              link ->
                  assertThat(ROOT.resolve(page).resolveSibling(link.group(1))).as(page).exists());
    }
    assertThat(read("README.md"))
        .contains(pages().stream().skip(1).map(page -> "(" + page + ")").toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksToSectionsLeadToHeadings(String page) throws IOException {
    Path file = ROOT.resolve(page);
    assertThat(SECTION_LINK.matcher(read(page)).results())
        .allSatisfy(
            link -> {
              Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
              assertThat(anchors(target)).as("%s in %s", target, page).contains(link.group(2));
            });
  }

  /** The anchors that GitHub gives to the headings of a page. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(Files.readString(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  @Test
  void aPageThatShowsAWrongAnswerFails() {
    String markdown =
        """
        ```java
        class Queries { @Query static int two() { return 2; } }
        ```
        ```graphql
        { two }
        ```
        ```json
        {"data": {"two": 3}}
        ```
        """;

    assertThatThrownBy(() -> new Page(markdown, scratch).check())
        .hasMessageContaining("line 4 shows");
  }
}
