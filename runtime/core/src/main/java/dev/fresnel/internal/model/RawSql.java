package dev.fresnel.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The user's own SQL, split at its question marks.
 *
 * @param pieces the text before, between and after the placeholders
 * @param values a column or a value to bind, for each placeholder
 */
public record RawSql<T>(List<String> pieces, List<Object> values) implements RowCondition<T> {
  private static final Pattern TOKEN =
      Pattern.compile(
          "'[^']*+'|\"[^\"]*+\"|`[^`]*+`|--[^\\n]*+|/\\*.*?\\*/|\\?\\??", Pattern.DOTALL);

  static <T> RawSql<T> parse(String text, Object[] values) {
    if (Arrays.asList(values).contains(null)) {
      throw new IllegalArgumentException("Raw SQL cannot bind null; write IS NULL in: " + text);
    }
    List<String> pieces = new ArrayList<>();
    int from = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group().equals("?")) {
        pieces.add(text.substring(from, token.start()));
        from = token.end();
      }
    }
    // A line break ends any comment before the closing bracket.
    pieces.add(text.substring(from) + (text.contains("--") ? "\n" : ""));
    if (pieces.size() != values.length + 1) {
      throw new IllegalArgumentException(
          (pieces.size() - 1) + " placeholders have " + values.length + " values in: " + text);
    }
    return new RawSql<>(pieces, List.of(values));
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.rawSql(this);
  }
}
