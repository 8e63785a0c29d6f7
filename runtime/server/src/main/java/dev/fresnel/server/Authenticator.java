package dev.fresnel.server;

/**
 * Says who is calling a {@link Route}. It runs once for an HTTP request, batched or not, and once
 * for a socket, at {@code connection_init}. It may block.
 *
 * <pre>{@code
 * Authenticator tokens =
 *     caller -> {
 *       String token = caller.bearerToken();
 *       return token == null ? Identity.anonymous() : Identity.of(sessions.viewerOf(token));
 *     };
 * }</pre>
 */
@FunctionalInterface
public interface Authenticator {

  /**
   * The viewer and context of the caller's operations.
   *
   * @throws dev.fresnel.runtime.ClientException to refuse the caller: {@code UNAUTHENTICATED} gives
   *     status 401 and {@code FORBIDDEN} 403, and a socket is closed with 4403
   */
  Identity authenticate(Caller caller);
}
