package dev.fresnel.processor.sdl;

import java.util.List;
import java.util.Optional;

/**
 * A named type.
 *
 * @param related the interfaces that it implements, or the members of a union
 * @param directives as SDL spells them, each after a space
 */
public record SdlType(
    Keyword keyword,
    String name,
    String description,
    List<String> related,
    List<SdlField> fields,
    String directives) {

  /** The SDL keyword that introduces a type. */
  public enum Keyword {
    TYPE,
    INTERFACE,
    UNION,
    INPUT,
    ENUM,
    SCALAR
  }

  public static SdlType of(Keyword kind, String name, String description, List<SdlField> entries) {
    return new SdlType(kind, name, description, List.of(), entries, "");
  }

  public SdlType named(String other) {
    return new SdlType(keyword, other, description, related, fields, directives);
  }

  public SdlType withDirective(String directive) {
    return directive.isEmpty()
        ? this
        : new SdlType(keyword, name, description, related, fields, directives + " " + directive);
  }

  public Optional<SdlField> field(String entry) {
    return fields.stream().filter(each -> each.name().equals(entry)).findFirst();
  }
}
