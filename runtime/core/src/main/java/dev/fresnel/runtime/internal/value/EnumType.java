package dev.fresnel.runtime.internal.value;

import dev.fresnel.runtime.codegen.EnumDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class EnumType<E extends Enum<E>> extends ValueType<E> {
  private final EnumDef<E> def;

  private EnumType(EnumDef<E> def) {
    super(def);
    this.def = def;
  }

  public static <E extends Enum<E>> EnumType<E> storedAsText(String name) {
    return new EnumType<>(EnumDef.<E>storedAsText(name));
  }

  public static <E extends Enum<E>> EnumType<E> storedAsNumber(String name) {
    return new EnumType<>(EnumDef.<E>storedAsNumber(name));
  }

  public void value(E constant, String graphQLName, Object stored) {
    def.value(constant, graphQLName, stored);
  }

  public void hidden(E constant, Object stored) {
    def.hidden(constant, stored);
  }
}
