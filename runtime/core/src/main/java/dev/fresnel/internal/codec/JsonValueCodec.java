package dev.fresnel.internal.codec;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the values of one Java type as plain JSON values, and reads them back exactly. */
public interface JsonValueCodec {

  /** The JSON of a Java value, or of a whole {@link Row} of one. */
  Object write(Object value);

  Object read(Object json);

  /** Whether a JSON value is of this type. One topic may carry events of several types. */
  default boolean reads(Object json) {
    return true;
  }

  default @Nullable Object writeOrNull(@Nullable Object value) {
    Object present = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    return present == null ? null : write(present);
  }

  default @Nullable Object readOrNull(@Nullable Object json) {
    return json == null ? null : read(json);
  }
}
