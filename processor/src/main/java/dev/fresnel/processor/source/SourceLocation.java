package dev.fresnel.processor.source;

import com.palantir.javapoet.ClassName;

/**
 * A declaration that a message can point at.
 *
 * @param member a component, constant or method with its parameter types; empty for the type itself
 * @param parameter the index of a parameter; negative for none
 */
public record SourceLocation(ClassName type, String member, int parameter) {

  public static SourceLocation of(ClassName type) {
    return new SourceLocation(type, "", -1);
  }

  public SourceLocation member(String name) {
    return new SourceLocation(type, name, -1);
  }

  public SourceLocation parameter(int index) {
    return new SourceLocation(type, member, index);
  }

  /** The member that this is or belongs to; the type, if there is none. */
  public SourceLocation enclosingMember() {
    return member(member);
  }

  @Override
  public String toString() {
    return String.join(".", type.simpleNames())
        + (member.isEmpty() ? "" : "." + member)
        + (parameter < 0 ? "" : "#" + parameter);
  }
}
