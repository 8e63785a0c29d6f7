package dev.fresnel.processor.source;

import java.util.Optional;

/**
 * The description and deprecation of a declaration.
 *
 * @param text its Javadoc as Markdown; empty if it has none
 * @param deprecation present if it is deprecated, with the reason, which may be empty
 */
public record Documentation(String text, Optional<String> deprecation) {
  public static final Documentation NONE = of("");

  public static Documentation of(String text) {
    return new Documentation(text, Optional.empty());
  }

  public Documentation or(Documentation other) {
    return new Documentation(
        text.isEmpty() ? other.text : text, deprecation.or(other::deprecation));
  }
}
