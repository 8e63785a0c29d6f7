package dev.fresnel.annotation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The SQL of a {@code @Computed}, split at its {@code {name}} placeholders. Braces in quotes and
 * comments are part of the text.
 *
 * @param pieces the text before, between and after the placeholders, as JDBC takes it
 * @param names what stands between each pair of braces
 */
public record PlaceholderSql(List<String> pieces, List<String> names) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "'[^']*+'|\"[^\"]*+\"|`[^`]*+`|--[^\\n]*+|/\\*.*?\\*/|\\?\\??|\\{([^{}]*+)}|([{}'\"`;])",
          Pattern.DOTALL);

  /**
   * Splits SQL.
   *
   * @throws IllegalArgumentException with the character as its message, if a brace or quote lacks
   *     its partner or a semicolon ends the statement
   */
  public static PlaceholderSql parse(String sql) {
    List<String> pieces = new ArrayList<>();
    List<String> names = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    Matcher token = TOKEN.matcher(sql);
    while (token.find()) {
      if (token.group(2) != null) {
        throw new IllegalArgumentException(token.group(2));
      }
      if (token.group(1) != null) {
        token.appendReplacement(piece, "");
        pieces.add(piece.toString());
        piece.setLength(0);
        names.add(token.group(1).strip());
      } else {
        // A question mark is an operator of PostgreSQL, and its driver needs it doubled.
        token.appendReplacement(piece, token.group().startsWith("?") ? "??" : "$0");
      }
    }
    // A line break ends any comment before the closing bracket.
    pieces.add(token.appendTail(piece) + (sql.contains("--") ? "\n" : ""));
    return new PlaceholderSql(List.copyOf(pieces), List.copyOf(names));
  }
}
