package dev.fresnel.internal.input;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.model.RequestEnvironment;
import org.jspecify.annotations.Nullable;

/** Reads one kind of input value. */
@FunctionalInterface
public interface InputType<T> {

  /** The user's code that changes a value on its way in. */
  @FunctionalInterface
  interface ValueTransformer<A, B> {
    @Nullable B apply(A value, RequestEnvironment environment) throws Exception;
  }

  /** Validates a value, and reports violations at its input path. */
  @FunctionalInterface
  interface Check<V> {
    void apply(V value, InputPath place) throws Exception;
  }

  /**
   * The Java value of a coerced one; null if a transformer says so, or if it could not be built.
   */
  @Nullable T read(Object coerced, InputPath place);

  /** Adds a transformer. An IllegalArgumentException from it becomes an error for the client. */
  default <R> InputType<R> then(ValueTransformer<T, R> transformer) {
    return (coerced, place) -> {
      int before = place.violationCount();
      T value = read(coerced, place);
      try {
        return value == null || place.violationCount() > before
            ? null
            : transformer.apply(value, place.environment());
      } catch (IllegalArgumentException e) {
        throw ClientErrors.badInput(
                "The value of {0} is refused: {1}", place.path(), e.getMessage())
            .withCause(e);
      } catch (Exception e) {
        throw FieldFailure.of(e).unchecked();
      }
    };
  }

  /** This type, with a check of each value that is not null. */
  default InputType<T> check(Check<? super T> check) {
    return (coerced, place) -> {
      T value = read(coerced, place);
      if (value != null) {
        InputTypes.check(check, value, place);
      }
      return value;
    };
  }
}
