package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.EmbeddedValue;

/**
 * A record whose components are stored in columns of its parent's table. Those are declared first,
 * under dotted names.
 *
 * <pre>{@code
 * TYPE.column("price.cents", "price_cents", ValueDef.INT);
 * TYPE.<Money>embedded(
 *         "price", values -> new Money(values.<Integer>get(0)), value -> new Object[] {value.cents()},
 *         ExposureDef.as("price"))
 *     .component("cents");
 * }</pre>
 */
public final class EmbeddedDef<V> {
  final EmbeddedValue<V> value;

  EmbeddedDef(EmbeddedValue<V> value) {
    this.value = value;
  }

  /** Makes the value null when all its columns are NULL. */
  public EmbeddedDef<V> nullable() {
    value.orNull();
    return this;
  }

  /** Adds the next component, by its Java name within the record. */
  public EmbeddedDef<V> component(String name) {
    value.addPart(name, true);
    return this;
  }

  /** Adds the next component, which may be null in a record that is not. */
  public EmbeddedDef<V> nullableComponent(String name) {
    value.addPart(name, false);
    return this;
  }
}
