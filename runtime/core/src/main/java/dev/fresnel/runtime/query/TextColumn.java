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

  /** Does not match the pattern, or is NULL. */
  Condition<T> notLike(String pattern);

  /** Has the text in it. */
  Condition<T> contains(String text);

  /** Does not have the text in it, or is NULL. */
  Condition<T> notContains(String text);

  /** Begins with the text. */
  Condition<T> startsWith(String text);

  /** Does not begin with the text, or is NULL. */
  Condition<T> notStartsWith(String text);

  /** Ends with the text. */
  Condition<T> endsWith(String text);

  /** Does not end with the text, or is NULL. */
  Condition<T> notEndsWith(String text);

  /** Equal in any letter case. */
  Condition<T> equalIgnoreCase(String text);

  /** Has the text in it, in any letter case. */
  Condition<T> containsIgnoreCase(String text);
}
