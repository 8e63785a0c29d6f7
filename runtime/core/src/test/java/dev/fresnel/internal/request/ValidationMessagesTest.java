package dev.fresnel.internal.request;

import static org.assertj.core.api.Assertions.assertThat;

import graphql.language.OperationDefinition;
import graphql.parser.Parser;
import org.junit.jupiter.api.Test;

class ValidationMessagesTest {
  private static String shown(String literal) {
    OperationDefinition query =
        (OperationDefinition)
            Parser.parse("query @d(a: " + literal + ") { f }").getDefinitions().get(0);
    Object tree = query.getDirectives().get(0).getArgument("a").getValue();
    return ValidationMessages.readable("value '" + tree + "' is wrong");
  }

  @Test
  void everyKindOfLiteralIsShownAsGraphQL() {
    String literal = "{a: [1, -2.5, \"it's \\\"x\\\"\", true, null, RED, $v], b: {}, c: []}";
    assertThat(shown(literal)).isEqualTo("value '" + literal + "' is wrong");
  }

  @Test
  void aLongLiteralIsShortened() {
    assertThat(shown("[" + "1 ".repeat(10_000) + "]"))
        .hasSizeLessThan(110)
        .endsWith("...' is wrong");
  }

  @Test
  void aStringThatImitatesTheTreeIsLeftOut() {
    assertThat(shown("[\"'}, x\"]")).isEqualTo("value '...' is wrong");
  }
}
