package dev.fresnel.runtime;

import graphql.GraphQLError;
import org.jspecify.annotations.Nullable;

/**
 * One link of the chain that every error passes on its way to the client.
 *
 * <pre>{@code
 * builder.errorHandler((error, cause, request) ->
 *     cause instanceof PaymentDeclined
 *         ? GraphQLError.newError().message("Declined").path(error.getPath()).build()
 *         : error);
 * }</pre>
 */
@FunctionalInterface
public interface ErrorHandler {

  /**
   * Logs, reshapes or drops an error.
   *
   * @param error what the client would see, already masked
   * @param cause the exception behind it
   * @return the error to pass on, or null to drop it. Its field stays null; where the schema allows
   *     no null, an error with the code alone remains
   */
  @Nullable GraphQLError handle(GraphQLError error, Throwable cause, Request request);
}
