package dev.fresnel.runtime.query;

/**
 * A {@link SqlColumn} of text.
 *
 * <pre>{@code
 * AlbumTable.TITLE.containsIgnoreCase("live")
 * }</pre>
 *
 * <p>Only Fresnel implements this, and a release may add methods to it.
 */
public interface TextColumn<T> extends SqlColumn<T, String> {

  /** Matches a pattern: {@code %} is any text, {@code _} one character, and a backslash escapes. */
  Condition<T> like(String pattern);

  /** Has the text in it. */
  Condition<T> contains(String text);

  /** Begins with the text. */
  Condition<T> startsWith(String text);

  /** Ends with the text. */
  Condition<T> endsWith(String text);

  /** Equal in any letter case. */
  Condition<T> equalIgnoreCase(String text);

  /** Has the text in it, in any letter case. */
  Condition<T> containsIgnoreCase(String text);
}
