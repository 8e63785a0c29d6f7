package dev.fresnel.runtime;

/**
 * What a request would do, for a transport that must choose how to carry it.
 *
 * <pre>{@code
 * if (api.kindOf(request) == OperationKind.MUTATION && method.equals("GET")) return 405;
 * }</pre>
 */
public enum OperationKind {
  /** A query without {@code @defer}. */
  QUERY,
  /** A query with {@code @defer}, which {@link Api#stream} may answer in parts. */
  DEFERRED_QUERY,
  /** A mutation. */
  MUTATION,
  /** A subscription, which only {@link Api#stream} answers. */
  SUBSCRIPTION,
  /** The text is not valid, is over a limit or names no single operation; executing it says why. */
  UNKNOWN
}
