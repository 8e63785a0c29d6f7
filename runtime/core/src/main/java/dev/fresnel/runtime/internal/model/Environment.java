package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.codegen.RequestContext;
import java.util.Locale;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public interface Environment {
  final class OfRequest extends RequestContext implements Environment {
    public OfRequest(RequestContext request) {
      super(request);
    }
  }

  Viewer viewer();

  Locale locale();

  Handle handle();

  <C> C context(Class<C> type);

  <C> @Nullable C optionalContext(Class<C> type);

  <S> S service(Class<S> type);
}
