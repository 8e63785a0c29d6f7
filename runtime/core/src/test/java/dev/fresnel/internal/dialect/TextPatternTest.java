package dev.fresnel.internal.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TextPatternTest {
  @Test
  void wildcardsInPlainTextAreEscaped() {
    TextPattern pattern = TextPattern.containing("5%_!*?[");

    assertThat(pattern.toLike()).isEqualTo("%5!%!_!!*?[%");
    assertThat(pattern.toGlob(false)).isEqualTo("*5%_![*][?][[]*");
  }

  @Test
  void aBackslashEscapesInAClientsPattern() {
    assertThat(TextPattern.like("a%\\%_\\_\\").toLike()).isEqualTo("a%!%_!_\\");
  }

  @Test
  void aGlobThatIgnoresCaseListsBothCases() {
    assertThat(TextPattern.startingWith("é1").toGlob(true)).isEqualTo("[éÉ]1*");
  }

  @Test
  void thePrefixEndsAtTheFirstPercentSign() {
    assertThat(TextPattern.like("a_b%c%d").start().toLike()).isEqualTo("a_b%");
  }

  @Test
  void theRegularExpressionMatchesWhatABacktrackingOneDoes() {
    Random random = new Random(15);
    for (int round = 0; round < 2000; round++) {
      String like = randomText(random, "ab%_");
      String text = randomText(random, "ab");
      boolean expected = text.matches(like.replace("%", ".*").replace('_', '.'));

      assertThat(Pattern.matches(TextPattern.like(like).toRegex(), text))
          .as("%s LIKE %s", text, like)
          .isEqualTo(expected);
    }
  }

  private static String randomText(Random random, String letters) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(7); left > 0; left--) {
      text.append(letters.charAt(random.nextInt(letters.length())));
    }
    return text.toString();
  }
}
