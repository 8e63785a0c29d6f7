package dev.fresnel.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class HeaderValueTest {
  @Test
  void entriesOfAllLinesAreRankedByQuality() {
    assertThat(HeaderValue.ranked(List.of("a;q=0.5, B", "c ; q=0, d;q=0.9")))
        .extracting(HeaderValue::value)
        .containsExactly("b", "d", "a");
  }

  @Test
  void theLocaleIsTheBestLanguageOrEnglish() {
    assertThat(HeaderValue.preferredLocale(List.of("*, en;q=0.1, de_DE;q=0.5")))
        .isEqualTo(Locale.GERMANY);
    assertThat(HeaderValue.preferredLocale(List.of())).isEqualTo(Locale.ENGLISH);
  }

  @Test
  void theMediaTypeIsTheBestThatTheClientAccepts() {
    assertThat(ResponseMediaType.negotiate(List.of())).isEqualTo(ResponseMediaType.JSON);
    assertThat(ResponseMediaType.negotiate(List.of("*/*;q=0.1, application/graphql-response+json")))
        .isEqualTo(ResponseMediaType.GRAPHQL_RESPONSE);
    assertThat(ResponseMediaType.negotiate(List.of("text/html, application/json;q=0"))).isNull();
  }
}
