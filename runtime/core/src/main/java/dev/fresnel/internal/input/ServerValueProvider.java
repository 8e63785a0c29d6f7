package dev.fresnel.internal.input;

import dev.fresnel.internal.model.RequestEnvironment;
import org.jspecify.annotations.Nullable;

/** The user's code that supplies a value from the request, instead of the client. */
@FunctionalInterface
public interface ServerValueProvider {
  @Nullable Object value(RequestEnvironment environment) throws Exception;
}
