package dev.fresnel.server;

import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Response;

/**
 * Runs around each operation on a {@link Route}, whatever carries it, after authentication.
 *
 * <pre>{@code
 * RouteMiddleware named =
 *     (caller, request) -> {
 *       if (request.operationName() == null) {
 *         throw new ClientException(ErrorCode.BAD_USER_INPUT, "Name your operation");
 *       }
 *       return request;
 *     };
 * }</pre>
 */
@FunctionalInterface
public interface RouteMiddleware {

  /**
   * The request to run: this one, or a changed copy. It may block.
   *
   * @throws dev.fresnel.runtime.ClientException to refuse the operation
   */
  Request before(Caller caller, Request request);

  /**
   * Sees each response before it is sent; a subscription has one for each event. It must not block.
   * The operation has run by now, so an exception is logged and the response is still sent.
   */
  default void after(Caller caller, Request request, Response response) {}
}
