package dev.fresnel.internal.value;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The generated code that builds a record and takes it apart.
 *
 * @param constructor takes the Java values of the components, in their order
 */
public record RecordAccess<V>(
    Function<@Nullable Object[], V> constructor, Function<V, @Nullable Object[]> accessors) {

  /** Returns the Java values of a record's components, in their order. */
  @SuppressWarnings("unchecked") // generated code has declared the value to be a V
  public @Nullable Object[] componentsOf(Object record) {
    return accessors.apply((V) record);
  }
}
