package dev.fresnel.runtime.internal.model;

import dev.fresnel.annotation.Schema;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.internal.sql.Session;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** What the model needs of the request that it serves. Generated rules and scopes receive one. */
public interface Environment {
  Request request();

  Session session();

  Limits limits();

  Schema.Nulls nulls();

  /** The stored types of an interface or union in this schema, by name. */
  List<Table<?>> members(Family<?> family);

  /** All table types of this schema. */
  SchemaTables schemaTables();

  /** An instance that the schema factory was given, or has made. */
  <S> S service(Class<S> type);

  /** The viewer. What is made after asking for it is that viewer's alone. */
  Viewer viewer();

  /** The viewer, for a guard: only whether they are signed in, and their roles, may matter. */
  default Viewer clearance() {
    return request().viewer();
  }

  default Handle handle() {
    return session().lend();
  }

  default Locale locale() {
    return request().locale();
  }

  /** A context value. What is made after asking for one is that request's alone. */
  <C> @Nullable C optionalContext(Class<C> type);

  default <C> C context(Class<C> type) {
    C value = optionalContext(type);
    if (value == null) {
      throw new IllegalStateException(
          "The request has no context of type "
              + type.getName()
              + "; add one with Request.withContext");
    }
    return value;
  }
}
