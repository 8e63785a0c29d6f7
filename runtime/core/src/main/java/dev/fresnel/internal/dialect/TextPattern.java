package dev.fresnel.internal.dialect;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A text pattern that does not depend on any database's escaping. It consists of code points and
 * two wildcards.
 */
public final class TextPattern {
  private static final int ANY_TEXT = -1;
  private static final int ANY_CHARACTER = -2;

  private final int[] parts;

  private TextPattern(IntStream parts) {
    this.parts = parts.toArray();
  }

  /** Reads {@code %} and {@code _} as wildcards, unless a backslash stands before them. */
  public static TextPattern like(String pattern) {
    IntStream.Builder parts = IntStream.builder();
    int[] points = pattern.codePoints().toArray();
    for (int i = 0; i < points.length; i++) {
      int point = points[i];
      if (point == '\\' && i + 1 < points.length) {
        parts.add(points[++i]);
      } else {
        parts.add(point == '%' ? ANY_TEXT : point == '_' ? ANY_CHARACTER : point);
      }
    }
    return new TextPattern(parts.build());
  }

  /** The pattern that matches only this text. */
  public static TextPattern exactly(String text) {
    return new TextPattern(text.codePoints());
  }

  public static TextPattern startingWith(String text) {
    return exactly(text).thenAnything();
  }

  public static TextPattern endingWith(String text) {
    return new TextPattern(IntStream.concat(IntStream.of(ANY_TEXT), text.codePoints()));
  }

  public static TextPattern containing(String text) {
    return endingWith(text).thenAnything();
  }

  private TextPattern thenAnything() {
    return new TextPattern(IntStream.concat(Arrays.stream(parts), IntStream.of(ANY_TEXT)));
  }

  /**
   * Writes the pattern for LIKE with {@code ESCAPE '!'}. Unlike a backslash, that means the same in
   * every SQL mode.
   */
  public String toLike() {
    return spell(
        "%", "_", point -> ("%_!".indexOf(point) >= 0 ? "!" : "") + Character.toString(point));
  }

  /**
   * Writes the pattern for SQLite's GLOB. To ignore case, each letter becomes a class of its cases.
   */
  public String toGlob(boolean ignoreCase) {
    return spell(
        "*",
        "?",
        point -> {
          String cases =
              IntStream.of(point, Character.toLowerCase(point), Character.toUpperCase(point))
                  .limit(ignoreCase ? 3 : 1)
                  .distinct()
                  .mapToObj(Character::toString)
                  .collect(Collectors.joining());
          return cases.length() > Character.charCount(point) || "*?[".indexOf(point) >= 0
              ? "[" + cases + "]"
              : cases;
        });
  }

  /** Whether the pattern has enough wildcards to make a backtracking matcher slow. */
  public boolean backtracks() {
    return Arrays.stream(parts, 0, Math.max(0, parts.length - 1))
            .filter(part -> part == ANY_TEXT)
            .count()
        > 1;
  }

  /**
   * Returns the part before the first {@code %}, followed by {@code %}. An index can search for
   * that.
   */
  public TextPattern start() {
    return new TextPattern(Arrays.stream(parts).takeWhile(part -> part != ANY_TEXT)).thenAnything();
  }

  /**
   * Writes the pattern as a Java regular expression. The earliest match of a piece between two
   * wildcards is never worse than a later one, so an atomic group prevents backtracking.
   */
  public String toRegex() {
    String[] pieces =
        spell("%", ".", point -> "\\x{" + Integer.toHexString(point) + "}").split("%", -1);
    StringBuilder regex = new StringBuilder("(?s)\\A").append(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      if (i == pieces.length - 1) {
        regex.append(".*").append(pieces[i]);
      } else if (!pieces[i].isEmpty()) {
        regex.append("(?>.*?").append(pieces[i]).append(')');
      }
    }
    return regex.append("\\z").toString();
  }

  private String spell(String anyText, String anyCharacter, IntFunction<String> literal) {
    StringBuilder text = new StringBuilder();
    for (int part : parts) {
      text.append(
          part == ANY_TEXT ? anyText : part == ANY_CHARACTER ? anyCharacter : literal.apply(part));
    }
    return text.toString();
  }
}
