package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.runtime.Viewer;
import java.util.Locale;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Gives a generated lambda the parts of the request that the user's method takes as parameters.
 *
 * <pre>{@code
 * request -> Book.released(request.viewer())
 * }</pre>
 */
public class RequestContext {
  final RequestEnvironment environment;

  RequestContext(RequestEnvironment environment) {
    this.environment = environment;
  }

  /** Creates another view of the same request. */
  protected RequestContext(RequestContext original) {
    this(original.environment);
  }

  public final Viewer viewer() {
    return environment.viewer();
  }

  public final Locale locale() {
    return environment.locale();
  }

  public final Handle handle() {
    return environment.handle();
  }

  /** Returns a context value, and fails if the request has none of this class. */
  public final <C> C context(Class<C> type) {
    return environment.context(type);
  }

  public final <C> @Nullable C optionalContext(Class<C> type) {
    return environment.optionalContext(type);
  }

  /** Returns an instance that was passed to the schema's factory. */
  public final <S> S service(Class<S> type) {
    return environment.service(type);
  }
}
