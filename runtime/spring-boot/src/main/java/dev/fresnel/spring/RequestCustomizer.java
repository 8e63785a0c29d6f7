package dev.fresnel.spring;

import dev.fresnel.runtime.Request;
import org.springframework.web.servlet.function.ServerRequest;

/**
 * Changes each request before it runs. All such beans apply, in Spring's order.
 *
 * <pre><code>
 * &#64;Bean
 * RequestCustomizer tenants() {
 *   return (request, http) -&gt;
 *       request.withContext(Tenant.class, new Tenant(http.headers().firstHeader("X-Tenant")));
 * }
 * </code></pre>
 */
@FunctionalInterface
public interface RequestCustomizer {

  /**
   * The request to run. To refuse it, throw a {@code ResponseStatusException}.
   *
   * @param request has its viewer and locale already
   */
  Request customize(Request request, ServerRequest http);
}
