package dev.fresnel.testing;

import static dev.fresnel.runtime.ErrorCode.FORBIDDEN;
import static dev.fresnel.runtime.ErrorCode.UNAUTHENTICATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.testing.pond.PondSchema;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TestApiTest {
  private static final Jdbi JDBI = Jdbi.create("jdbc:h2:mem:pond;DB_CLOSE_DELAY=-1");
  private static final String WITH_EGGS = "{ ducks { eggs { eggId } } }";

  private final TestApi api = TestApi.of(PondSchema.builder(JDBI));

  @BeforeAll
  static void fill() {
    JDBI.useHandle(
        handle ->
            handle.execute(
                """
                CREATE TABLE duck (duck_id INT PRIMARY KEY, name VARCHAR, weight DOUBLE, ring VARCHAR);
                CREATE TABLE egg (egg_id INT PRIMARY KEY, duck_id INT);
                INSERT INTO duck VALUES (1, 'Teal', 2, 'A7'), (2, 'Smew', 0.5, NULL);
                INSERT INTO egg VALUES (1, 1);
                """));
  }

  private static void fails(ThrowingCallable assertion, String... message) {
    assertThatThrownBy(assertion)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(message);
  }

  @Test
  void dataIsComparedWithoutRegardToSpelling() {
    api.execute("{ ducks { name weight } }")
        .hasData(
            """
            {"ducks": [{"weight": 2, "name": "Teal"}, {"name": "Smew", "weight": 5e-1}]}
            """);
  }

  @Test
  void aDifferenceInTheDataIsNamedByItsPath() {
    TestResponse names = api.execute("{ ducks { name } }");

    fails(
        () -> names.hasData("{\"ducks\": [{\"name\": \"Teal\"}, {\"name\": \"Coot\"}]}"),
        "Expected data.ducks.1.name to be \"Coot\", but it is \"Smew\"");
    fails(() -> names.hasData("{\"ducks\": [{\"name\": \"Teal\"}]}"), "Expected data.ducks to be");
    fails(() -> names.hasValueAt("ducks.0", "{}"), "Expected data.ducks.0 to be {}");
  }

  @Test
  void aMissingValueIsNotNull() {
    TestResponse rings = api.as(Viewer.of("7")).execute("{ ducks { ring } }");

    rings.hasValueAt("ducks.0.ring", "\"A7\"").hasValueAt("ducks.1.ring", "null");
    fails(() -> rings.hasValueAt("ducks.1.name", "null"), "Expected data.ducks.1.name in");
    fails(() -> rings.hasValueAt("ducks.2", "null"), "Expected data.ducks.2 in");
  }

  @Test
  void errorsAreFoundByCodeAndPath() {
    TestResponse refused = api.execute("{ ducks { ring } }");

    refused.hasError(UNAUTHENTICATED).hasErrorAt("ducks.0.ring", UNAUTHENTICATED);
    fails(refused::hasNoErrors, "Expected no errors", "UNAUTHENTICATED");
    fails(() -> refused.hasError(FORBIDDEN), "the code FORBIDDEN");
    fails(() -> refused.hasErrorAt("ducks", UNAUTHENTICATED), "at ducks,");
    fails(
        () -> refused.hasData("{\"ducks\": [{\"ring\": null}, {\"ring\": null}]}"),
        "Expected no errors");
  }

  @Test
  void aViolationIsFoundByItsInputPath() {
    TestResponse taken = api.execute("{ free(name: \"Teal\") }");

    taken.hasViolation("name");
    fails(() -> taken.hasViolation("ring"), "Expected a violation at ring");
  }

  @Test
  void aWrongStatementCountShowsTheStatements() {
    TestResponse response = api.execute(WITH_EGGS).hasStatementCount(2).hasStatementCountAtMost(2);

    fails(() -> response.hasStatementCount(3), "of 3, but it is 2", "DUCK", "EGG");
    fails(() -> response.hasStatementCountAtMost(1), "of at most 1, but it is 2");
  }

  @Test
  void requestsThatRunTogetherCountTheirOwnStatements() {
    assertThat(
            IntStream.range(0, 50).parallel().map(i -> api.execute(WITH_EGGS).statements().size()))
        .containsOnly(2);
  }

  @Test
  void aBuilderThatIsGivenTwiceCountsEachStatementOnce() {
    Api.Builder builder = PondSchema.builder(JDBI);
    TestApi first = TestApi.of(builder);
    TestApi second = TestApi.of(builder);

    first.execute(WITH_EGGS).hasStatementCount(2);
    second.execute(WITH_EGGS).hasStatementCount(2);
  }
}
