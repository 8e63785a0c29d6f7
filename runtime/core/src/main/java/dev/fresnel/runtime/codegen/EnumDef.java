package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.value.EnumType;

/**
 * An enum type: each constant's GraphQL name, and the text or number that is stored for it.
 *
 * <pre>{@code
 * EnumDef<Format> type = EnumDef.storedAsText("Format");
 * type.value(Format.HARDBACK, "HARDBACK", "hb");
 * }</pre>
 */
public final class EnumDef<E extends Enum<E>> extends ValueDef<E> {
  private final EnumType<E> constants;

  private EnumDef(EnumType<E> constants) {
    super(constants);
    this.constants = constants;
  }

  public static <E extends Enum<E>> EnumDef<E> storedAsText(String name) {
    return new EnumDef<>(EnumType.<E>storedAsText(name));
  }

  public static <E extends Enum<E>> EnumDef<E> storedAsNumber(String name) {
    return new EnumDef<>(EnumType.<E>storedAsNumber(name));
  }

  public void value(E constant, String graphQLName, Object stored) {
    constants.value(constant, graphQLName, stored);
  }

  /** Makes the values sort and compare in the order of the constants. Call it after adding them. */
  public void ranked() {
    constants.ranked();
  }

  /** Adds a constant that is stored, but is not in the schema. */
  public void hidden(E constant, Object stored) {
    constants.hidden(constant, stored);
  }
}
