package dev.fresnel.spring;

import dev.fresnel.runtime.Api;

/**
 * Builds an API with Spring's transactions, security errors and metrics, and the {@code fresnel.*}
 * properties. The starter does so for a single {@code Api.Builder} bean; with several schemas, call
 * it yourself.
 *
 * <pre><code>
 * &#64;Bean
 * Api admin(ApiFactory apis, Jdbi jdbi) {
 *   return apis.build(AdminSchema.builder(jdbi));
 * }
 * </code></pre>
 */
public interface ApiFactory {

  /** Completes the builder, and builds. */
  Api build(Api.Builder builder);
}
