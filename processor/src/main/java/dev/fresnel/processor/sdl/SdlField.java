package dev.fresnel.processor.sdl;

import dev.fresnel.processor.source.Documentation;
import java.util.List;

/**
 * A field, argument, input field or enum value.
 *
 * @param type as SDL spells it; empty for an enum value
 * @param suffix what follows the type: a default value, directives, or nothing
 */
public record SdlField(
    String name, Documentation docs, List<SdlField> arguments, String type, String suffix) {

  public static SdlField of(String name, String type, String description) {
    return new SdlField(name, Documentation.of(description), List.of(), type, "");
  }

  public SdlField withDefault(String literal) {
    return new SdlField(name, docs, arguments, type, " = " + literal + suffix);
  }

  public SdlField withArguments(List<SdlField> others) {
    return new SdlField(name, docs, others, type, suffix);
  }
}
