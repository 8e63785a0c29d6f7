package dev.fresnel.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fresnel.runtime.ClientException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class CursorFormatTest {
  private static final String SECRET = "sixteen characters";
  private static final CursorFormat.Subject OPEN = new CursorFormat.Subject("title asc", false);
  private static final CursorFormat.Subject SEALED = new CursorFormat.Subject("salary asc", true);
  private static final List<String> VALUES = Arrays.asList("Tide \"é\"", null, "7");

  private static CursorFormat.Codec codec(CursorFormat.Subject subject) {
    return new CursorFormat(SECRET).codec("Query.albums", subject);
  }

  private static byte[] bytes(String cursor) {
    return Base64.getUrlDecoder().decode(cursor);
  }

  private static void assertRefused(CursorFormat.Codec codec, String cursor) {
    assertThatThrownBy(() -> codec.read(cursor))
        .isInstanceOf(ClientException.class)
        .hasMessageContaining("cursor");
  }

  @Test
  void anotherNodeReadsBackEveryValue() {
    assertThat(codec(OPEN).read(codec(OPEN).write(VALUES))).isEqualTo(VALUES);
    assertThat(codec(SEALED).read(codec(SEALED).write(VALUES))).isEqualTo(VALUES);
  }

  @Test
  void aCursorBelongsToOneFieldAndOneSort() {
    String cursor = codec(OPEN).write(VALUES);

    assertRefused(new CursorFormat(SECRET).codec("Query.tracks", OPEN), cursor);
    assertRefused(codec(new CursorFormat.Subject("title desc", false)), cursor);
  }

  @Test
  void aSealedCursorShowsNeitherItsValuesNorTheirLength() {
    String high = codec(SEALED).write(List.of("1234567"));

    assertThat(new String(bytes(high), ISO_8859_1)).doesNotContain("1234567");
    assertThat(high).hasSameSizeAs(codec(SEALED).write(List.of("1")));
    assertRefused(new CursorFormat("another secret of 16").codec("Query.albums", SEALED), high);
  }

  @Test
  void aChangeToAnyByteOfASealedCursorIsRefused() {
    byte[] cursor = bytes(codec(SEALED).write(VALUES));
    for (int i = 0; i < cursor.length; i++) {
      byte[] changed = cursor.clone();
      changed[i] ^= 1;
      assertRefused(codec(SEALED), Base64.getUrlEncoder().encodeToString(changed));
    }
  }

  @Test
  void textThatIsNoCursorIsRefused() {
    String cursor = codec(OPEN).write(VALUES);

    assertRefused(codec(OPEN), "");
    assertRefused(codec(OPEN), "not base64!");
    assertRefused(codec(OPEN), cursor.substring(0, 16));
  }
}
