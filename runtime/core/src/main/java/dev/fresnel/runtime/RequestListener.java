package dev.fresnel.runtime;

import graphql.GraphQLError;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Hears of one request's progress, on the request's thread. An exception from a listener is logged
 * and changes nothing.
 *
 * <pre>{@code
 * builder.listener(request -> new RequestListener() {
 *   public void statement(String sql, Duration took, int rows) {
 *     log.debug("{} took {}", sql, took);
 *   }
 * });
 * }</pre>
 */
public interface RequestListener {

  /** The steps of a request. A text that is already cached skips the first two. */
  enum Phase {
    /** Reading the text. */
    PARSE,
    /** Checking it against the schema. */
    VALIDATE,
    /** Resolving fields and writing the answer. */
    EXECUTE
  }

  /** A phase has ended. */
  default void phase(Phase phase, Duration took) {}

  /** A field that is more than a stored value has been resolved, for a batch of parents. */
  default void field(String coordinate, int parents, Duration took) {}

  /** One of Fresnel's statements has read or changed some rows, or has failed, with -1. */
  default void statement(String sql, Duration took, int rows) {}

  /** The request has ended; what is put in {@code extensions} goes into the response. */
  default void finished(List<GraphQLError> errors, Map<String, Object> extensions) {}
}
