package dev.fresnel.spring.internal;

import dev.fresnel.runtime.Api;

/** What one of the libraries that may be present adds to each API. */
@FunctionalInterface
public interface Completion {
  void complete(Api.Builder builder);
}
