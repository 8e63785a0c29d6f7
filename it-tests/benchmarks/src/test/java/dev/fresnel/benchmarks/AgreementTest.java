package dev.fresnel.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fresnel.benchmarks.contestant.Agreement;
import dev.fresnel.benchmarks.contestant.Answerer;
import dev.fresnel.benchmarks.contestant.Contestant;
import dev.fresnel.benchmarks.contestant.Workload;
import dev.fresnel.benchmarks.data.Dataset;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

class AgreementTest {
  private static Dataset data;

  @BeforeAll
  static void generate() throws Exception {
    assumeTrue(
        System.getenv(Dataset.URL_VARIABLE) != null
            || Boolean.parseBoolean(System.getenv("FRESNEL_REQUIRE_SERVERS")),
        "Set " + Dataset.URL_VARIABLE + " to run this test");
    data = Dataset.create(null);
  }

  @AfterAll
  static void drop() throws Exception {
    if (data != null) {
      data.close();
    }
  }

  @ParameterizedTest
  @EnumSource(names = "JDBC", mode = EnumSource.Mode.EXCLUDE)
  void aContestantGivesTheHandWrittenAnswers(Contestant contestant) throws Exception {
    Agreement.check(
        contestant.toString(), contestant.on(data.pool()), List.of(Workload.values()), data.pool());
  }

  @ParameterizedTest
  @CsvSource({
    "ONE, trackId, 1",
    "FLAT, trackId, 100",
    "NEST, albums, 10",
    "DEEP, milliseconds, 3503",
    "FILTERED, trackId, 25",
    "RELATED, totalCount, 25",
    "PER_PARENT, milliseconds, 150",
    "MIXED, __typename, 100",
    "RULED, invoiceId, 7",
    "WRITE, quantity, 5"
  })
  void aWorkloadReturnsAsManyRowsAsItClaims(Workload workload, String field, int rows)
      throws Exception {
    String json = Contestant.JDBC.on(data.pool()).json(workload);

    assertThat(JsonMapper.shared().readTree(json).findValues(field)).hasSize(rows);
  }

  @Test
  void aContestantThatAnswersAnotherQuestionIsRefused() {
    Answerer right = Contestant.JDBC.on(data.pool());
    Answerer wrong = (workload, out) -> right.answer(Workload.NEST, out);

    assertThatThrownBy(() -> Agreement.check("Short", wrong, List.of(Workload.DEEP), data.pool()))
        .hasMessageStartingWith("Short disagrees on deep");
  }

  @Test
  void theUnseenQueryNeverRepeats() {
    String first = Workload.UNSEEN.query();

    assertThat(Workload.UNSEEN.query()).isNotEqualTo(first);
  }
}
