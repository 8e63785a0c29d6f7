package dev.fresnel.runtime.internal.sql;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A pattern over text, free of any database's escaping: code points and two wildcards. */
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
   * For LIKE with {@code ESCAPE '!'}, which unlike a backslash means the same in every SQL mode.
   */
  String toLike() {
    return spell(
        "%", "_", point -> ("%_!".indexOf(point) >= 0 ? "!" : "") + Character.toString(point));
  }

  /** For SQLite's GLOB, where each letter can list its cases. */
  String toGlob(boolean ignoreCase) {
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

  /** Whether a matcher that tries every place for each wildcard would multiply its tries. */
  boolean backtracks() {
    return Arrays.stream(parts, 0, Math.max(0, parts.length - 1))
            .filter(part -> part == ANY_TEXT)
            .count()
        > 1;
  }

  /** What stands before the first {@code %}, and then anything. An index can find that much. */
  TextPattern start() {
    return new TextPattern(Arrays.stream(parts).takeWhile(part -> part != ANY_TEXT)).thenAnything();
  }

  /**
   * For Java's matcher. The earliest place for a piece between two wildcards is never worse than a
   * later one, so an atomic group keeps it there.
   */
  String toRegex() {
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
