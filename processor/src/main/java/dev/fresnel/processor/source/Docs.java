package dev.fresnel.processor.source;

import java.util.Optional;

/**
 * What a declaration says of itself.
 *
 * @param text its Javadoc as Markdown; empty if it has none
 * @param deprecation why it is deprecated, which may be empty, if it is
 */
public record Docs(String text, Optional<String> deprecation) {
  public static final Docs NONE = of("");

  public static Docs of(String text) {
    return new Docs(text, Optional.empty());
  }

  public Docs or(Docs other) {
    return new Docs(text.isEmpty() ? other.text : text, deprecation.or(other::deprecation));
  }
}
