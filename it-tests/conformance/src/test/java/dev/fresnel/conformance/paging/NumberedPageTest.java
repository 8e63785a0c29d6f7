package dev.fresnel.conformance.paging;

import static dev.fresnel.conformance.harness.Database.H2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

class NumberedPageTest {
  @RegisterExtension static final Fixture JOURNAL = JournalRows.fixture();

  private static final String INFO =
      "paginatorInfo { count currentPage firstItem lastItem hasMorePages lastPage perPage total }";

  @OnEachDatabase
  void theFirstPageHasTheDefaultSize(Client client) {
    client
        .query("{ pages { data { eventId } " + INFO + " } }")
        .hasValues("pages.data.eventId", 10, 20, 30)
        .has(
            "pages.paginatorInfo",
            "{count: 3, currentPage: 1, firstItem: 1, lastItem: 3, hasMorePages: true, lastPage: 3,"
                + " perPage: 3, total: 7}")
        .tookAtMost(2);
  }

  @OnEachDatabase
  void theLastPageMayBeShort(Client client) {
    client
        .query("{ pages(first: 5, page: 2) { " + INFO + " } }")
        .has(
            "pages.paginatorInfo",
            "{count: 2, currentPage: 2, firstItem: 6, lastItem: 7, hasMorePages: false, lastPage:"
                + " 2, perPage: 5, total: 7}");
  }

  @OnEachDatabase
  void aPageBeyondTheLastIsEmptyAndStillHasTheTotal(Client client) {
    client
        .query("{ pages(page: 9) { data { eventId } " + INFO + " } }")
        .has("pages.data", "[]")
        .has(
            "pages.paginatorInfo",
            "{count: 0, currentPage: 9, firstItem: null, lastItem: null, hasMorePages: false,"
                + " lastPage: 3, perPage: 3, total: 7}");
  }

  @OnEachDatabase
  void theTotalHonoursTheFilterAndAloneReadsNoRows(Client client) {
    client
        .query("{ pages(where: {score: {equal: 2}}) { paginatorInfo { total } } }")
        .has("pages.paginatorInfo.total", "3")
        .tookAtMost(1)
        .readAtMost(1);
  }

  @OnEachDatabase
  void aCountRunsOnlyWhenItIsSelected(Client client) {
    Answer answer =
        client
            .query(
                "{ pages(where: {score: {equal: 2}}) { data { eventId } paginatorInfo {"
                    + " hasMorePages total @skip(if: true) } } }")
            .has("pages.paginatorInfo", "{hasMorePages: false}")
            .tookAtMost(1);

    assertThat(answer.sql()).doesNotContainIgnoringCase("count(");
  }

  @OnEachDatabase
  void aSimplePageHasNoTotals(Client client) {
    client
        .query(
            "{ slices(first: 3, page: 2) { data { eventId } paginatorInfo { count currentPage"
                + " firstItem lastItem hasMorePages perPage } } }")
        .hasValues("slices.data.eventId", 40, 50, 60)
        .has(
            "slices.paginatorInfo",
            "{count: 3, currentPage: 2, firstItem: 4, lastItem: 6, hasMorePages: true, perPage: 3}")
        .tookAtMost(1)
        .readAtMost(4);
    client.query("{ slices { paginatorInfo { total } } }").wasRefused("BAD_USER_INPUT");
  }

  @OnEachDatabase
  void tiedRowsNeitherRepeatNorVanishAcrossPages(Client client) {
    assertThat(
            IntStream.rangeClosed(1, 4)
                .boxed()
                .flatMap(
                    page ->
                        client
                            .query(
                                "{ pages(first: 2, page: "
                                    + page
                                    + ", order: [{score: desc}]) { data { eventId } } }")
                            .values("pages.data.eventId")
                            .stream()))
        .containsExactly("10", "40", "60", "20", "30", "50", "70");
  }

  @OnEachDatabase(H2)
  void aSizeOrPageOutOfRangeIsRefusedBeforeAnyStatement(Client client) {
    for (String arguments : List.of("first: 0", "first: -1", "page: 0", "page: -1")) {
      client
          .query("{ pages(" + arguments + ") { data { eventId } } }")
          .hasError("BAD_USER_INPUT")
          .tookAtMost(0);
    }
    client
        .query("{ pages(first: 7) { data { eventId } } }")
        .hasError("LIMIT_EXCEEDED")
        .hasMessage("6")
        .tookAtMost(0);
    client
        .query("{ pages(first: 6, page: 2147483647) { data { eventId } } }")
        .hasError("LIMIT_EXCEEDED")
        .tookAtMost(0);
  }

  @OnEachDatabase(H2)
  void eachStyleHasItsTypeName(Client client) {
    client
        .query("{ pages { __typename } slices { __typename } events { __typename } }")
        .hasData(
            "{pages: {__typename: 'EventPaginator'}, slices: {__typename: 'EventSimplePaginator'},"
                + " events: {__typename: 'EventConnection'}}");
  }

  @OnEachDatabase(H2)
  void aPageHasTwentyFiveRowsAndAtMostAThousandUnlessDeclaredOtherwise(Client client) {
    client
        .query(
            "{ a: slices { paginatorInfo { perPage } } b: slices(first: 1000) { paginatorInfo { perPage } } }")
        .hasValues("a.paginatorInfo.perPage", 25)
        .hasValues("b.paginatorInfo.perPage", 1000);
    client.query("{ slices(first: 1001) { data { eventId } } }").hasError("LIMIT_EXCEEDED");
  }
}
