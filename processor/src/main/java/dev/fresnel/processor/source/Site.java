package dev.fresnel.processor.source;

import com.palantir.javapoet.ClassName;

/**
 * A declaration that a message can point at.
 *
 * @param member a component, constant or method with its parameter types; empty for the type itself
 * @param parameter the index of a parameter; negative for none
 */
public record Site(ClassName type, String member, int parameter) {

  public static Site of(ClassName type) {
    return new Site(type, "", -1);
  }

  public Site member(String name) {
    return new Site(type, name, -1);
  }

  public Site parameter(int index) {
    return new Site(type, member, index);
  }

  /** The member that this is or belongs to; the type, if there is none. */
  public Site enclosingMember() {
    return member(member);
  }

  @Override
  public String toString() {
    return String.join(".", type.simpleNames())
        + (member.isEmpty() ? "" : "." + member)
        + (parameter < 0 ? "" : "#" + parameter);
  }
}
