package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.value.RecordAccess;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The Java values from which generated code builds an embedded or JSON record.
 *
 * <pre>{@code
 * values -> new Money(values.<Integer>get(0), values.<String>get(1))
 * }</pre>
 */
public final class ComponentValues {
  private final @Nullable Object[] values;

  private ComponentValues(@Nullable Object[] values) {
    this.values = values;
  }

  /** Returns the component at a position, which is null only if the component is nullable. */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // generated code declares the type
  public <V> @Nullable V get(int position) {
    return (V) values[position];
  }

  static <V> RecordAccess<V> adapt(
      Function<ComponentValues, V> constructor, Function<V, @Nullable Object[]> components) {
    return new RecordAccess<>(values -> constructor.apply(new ComponentValues(values)), components);
  }
}
