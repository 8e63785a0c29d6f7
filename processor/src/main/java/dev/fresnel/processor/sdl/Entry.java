package dev.fresnel.processor.sdl;

import dev.fresnel.processor.source.Docs;
import java.util.List;

/**
 * A field, argument, input field or enum value.
 *
 * @param type as SDL spells it; empty for an enum value
 * @param suffix what follows the type: a default value, directives, or nothing
 */
public record Entry(String name, Docs docs, List<Entry> arguments, String type, String suffix) {

  public static Entry of(String name, String type, String description) {
    return new Entry(name, Docs.of(description), List.of(), type, "");
  }

  public Entry withDefault(String literal) {
    return new Entry(name, docs, arguments, type, " = " + literal + suffix);
  }

  public Entry withArguments(List<Entry> others) {
    return new Entry(name, docs, others, type, suffix);
  }
}
