package dev.fresnel.internal.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;

class QueryScannerTest {
  private static final Limits TIGHT = Limits.defaults().withInputDepth(2).withNumberLength(3);

  @Test
  void stringsCommentsAndNamesAreNotTakenForListsOrNumbers() {
    String query =
        "{ a123456789012(b: \"\\\"[[[\", c: \"\"\"\\\"\"\"[[[\"\"\", d: [[1] [-1.5e-10]]) # [[[\r\n}";
    assertThat(QueryScanner.prepare(query, TIGHT)).isSameAs(query);
  }

  @Test
  void deepListsAreRefusedWhereverTheyStand() {
    for (String before : List.of("", "]]]", "\"\\\\\"", "\"\"", "\"\"\"\"\"\"", "#\r")) {
      assertThatThrownBy(() -> QueryScanner.prepare(before + " [[[", TIGHT))
          .isInstanceOf(ClientException.class)
          .hasMessageContaining("inputDepth");
    }
  }

  @Test
  void everyPartOfANumberCounts() {
    for (String number : List.of("12345678901", "1.234567890", "1e-23456789")) {
      assertThatThrownBy(() -> QueryScanner.prepare(number, TIGHT))
          .hasMessageContaining("numberLength");
    }
  }

  @Test
  void longNumbersAreLimitedTogetherButOrdinaryOnesAreNot() {
    String longest = "9".repeat(1000) + " ";
    String allowed = longest.repeat(20) + "9223372036854775807 ".repeat(40_000);

    assertThat(QueryScanner.prepare(allowed, Limits.defaults())).isSameAs(allowed);
    assertThatThrownBy(() -> QueryScanner.prepare(longest.repeat(21), Limits.defaults()))
        .hasMessageContaining("numberLength");
  }
}
