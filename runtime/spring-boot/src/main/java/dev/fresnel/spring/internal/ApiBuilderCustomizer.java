package dev.fresnel.spring.internal;

import dev.fresnel.runtime.Api;

/**
 * Configures each API's builder for one optional library, such as Spring Security or Micrometer.
 */
@FunctionalInterface
public interface ApiBuilderCustomizer {
  void customize(Api.Builder builder);
}
