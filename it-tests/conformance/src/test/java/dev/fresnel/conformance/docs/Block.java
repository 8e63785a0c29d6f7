package dev.fresnel.conformance.docs;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A fenced block of a page.
 *
 * @param kind what follows the opening fence, such as {@code java run}
 * @param line the line of the opening fence
 */
record Block(String kind, String text, int line) {
  private static final Pattern FENCED =
      Pattern.compile("^```([^\\n]*)\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);

  static List<Block> in(String markdown) {
    return FENCED
        .matcher(markdown)
        .results()
        .map(
            found ->
                new Block(
                    found.group(1).strip(),
                    found.group(2),
                    (int) markdown.substring(0, found.start()).lines().count() + 1))
        .toList();
  }

  boolean is(String other) {
    return kind.equals(other);
  }

  boolean isRequest() {
    return is("graphql") || kind.startsWith("graphql viewer=");
  }
}
