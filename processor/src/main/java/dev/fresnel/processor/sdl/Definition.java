package dev.fresnel.processor.sdl;

import java.util.List;
import java.util.Optional;

/**
 * A named type.
 *
 * @param related the interfaces that it implements, or the members of a union
 * @param directives as SDL spells them, each after a space
 */
public record Definition(
    Kind kind,
    String name,
    String description,
    List<String> related,
    List<Entry> entries,
    String directives) {

  /** Each is named as its keyword. */
  public enum Kind {
    TYPE,
    INTERFACE,
    UNION,
    INPUT,
    ENUM,
    SCALAR
  }

  public static Definition of(Kind kind, String name, String description, List<Entry> entries) {
    return new Definition(kind, name, description, List.of(), entries, "");
  }

  public Definition with(String directive) {
    return directive.isEmpty()
        ? this
        : new Definition(kind, name, description, related, entries, directives + " " + directive);
  }

  public Optional<Entry> entry(String entry) {
    return entries.stream().filter(each -> each.name().equals(entry)).findFirst();
  }
}
