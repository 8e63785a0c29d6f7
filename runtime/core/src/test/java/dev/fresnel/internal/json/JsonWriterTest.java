package dev.fresnel.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonWriterTest {
  @Test
  void textIsEscapedAlikeAsAStringAndAsBytes() {
    Map.of("plain", "\"plain\"", "é🚢", "\"é🚢\"", "a\"\\\n\1", "\"a\\\"\\\\\\n\\u0001\"")
        .forEach(
            (text, json) -> {
              JsonWriter out = new JsonWriter(1, 100);
              out.string(new Utf8Text(text.getBytes(UTF_8)));
              assertThat(out).hasToString(json);
              assertThat(JsonWriter.text(text)).isEqualTo(json);
            });
  }

  @Test
  void plainValuesAreWrittenCompactly() {
    assertThat(
            JsonWriter.text(
                Arrays.asList(
                    Long.MIN_VALUE,
                    new BigDecimal("1.10"),
                    null,
                    Map.of(),
                    List.of(),
                    Thread.State.NEW)))
        .isEqualTo("[-9223372036854775808,1.10,null,{},[],\"NEW\"]");
  }

  @Test
  void whatJsonCannotHoldIsRefused() {
    for (Object value : List.of(Double.NaN, Float.POSITIVE_INFINITY, new Object())) {
      assertThatThrownBy(() -> JsonWriter.text(value)).hasMessageContaining("JSON cannot hold");
    }
  }

  @Test
  void outputCanBeCopiedAndTruncated() {
    JsonWriter out = new JsonWriter(1, 100);
    out.string("ab");
    out.repeat(0, 4);
    assertThat(out.wasTruncated()).isFalse();
    out.truncate(6);
    assertThat(out).hasToString("\"ab\"\"a");
    assertThat(out.wasTruncated()).isTrue();
  }

  @Test
  void theBoundHoldsUntilItIsRaised() {
    JsonWriter out = new JsonWriter(1, 4);
    out.string("ab");
    assertThatThrownBy(() -> out.raw(',')).isInstanceOf(JsonWriter.Overflow.class);
    out.allow(1);
    out.raw(',');
    assertThat(out).hasToString("\"ab\",");
  }
}
