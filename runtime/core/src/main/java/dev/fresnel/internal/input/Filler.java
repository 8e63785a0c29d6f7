package dev.fresnel.internal.input;

import dev.fresnel.internal.model.Environment;
import org.jspecify.annotations.Nullable;

/** The user's code that supplies a value from the request, instead of the client. */
@FunctionalInterface
public interface Filler {
  @Nullable Object value(Environment environment) throws Exception;
}
