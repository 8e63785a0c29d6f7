package dev.fresnel.spring;

import dev.fresnel.runtime.Viewer;

/**
 * Says who is asking. The default bean reads Spring Security's authentication, and without Spring
 * Security gives the anonymous viewer. A bean of your own replaces it.
 *
 * <pre><code>
 * &#64;Bean
 * ViewerSource viewers(Accounts accounts) {
 *   return () -&gt; Viewer.of(accounts.current().id());
 * }
 * </code></pre>
 */
@FunctionalInterface
public interface ViewerSource {

  /** The viewer of the request that this thread is serving. */
  Viewer current();
}
