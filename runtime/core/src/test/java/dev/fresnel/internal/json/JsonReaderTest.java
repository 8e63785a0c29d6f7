package dev.fresnel.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonReaderTest {
  @Test
  void numbersKeepEveryDigit() {
    assertThat(
            JsonReader.read("[1, 4294967296, 18446744073709551616, 0.5, 0.10000000000000000001]"))
        .isEqualTo(
            List.of(
                1,
                1L << 32,
                BigInteger.TWO.pow(64),
                0.5,
                new BigDecimal("0.10000000000000000001")));
  }

  @Test
  void objectsOfEverySizeKeepTheirOrderAndNullsAndAreUnmodifiable() {
    for (String text : List.of("{}", "{\"a\":null}", "{\"z\":null,\"a\":[true,false]}")) {
      Map<?, ?> object = (Map<?, ?>) JsonReader.read(text);
      assertThat(JsonWriter.text(object)).isEqualTo(text);
      assertThatThrownBy(() -> object.put(null, null))
          .isInstanceOf(UnsupportedOperationException.class);
    }
  }

  @Test
  void onlyTheGivenBytesAreRead() {
    assertThat(JsonReader.read("\"é\"rest".getBytes(UTF_8), 4)).isEqualTo("é");
  }

  @Test
  void anythingButOneValueIsRefused() {
    for (String text :
        List.of("", "1 2", "[1", "{a:1}", "NaN", "[".repeat(100_000), "9".repeat(900_000))) {
      assertThatThrownBy(() -> JsonReader.read(text))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith("Not JSON");
    }
  }

  @Test
  void containersAndScalarsCountTowardsTheLimit() {
    String four = "{\"a\": [1, {}]}";
    assertThat(JsonReader.read(four, 4)).isEqualTo(Map.of("a", List.of(1, Map.of())));
    assertThatThrownBy(() -> JsonReader.read(four, 3))
        .isInstanceOf(JsonReader.TooManyValuesException.class);
  }
}
