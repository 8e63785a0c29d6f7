package dev.fresnel.runtime;

/**
 * Fresnel's own values of {@code extensions.code}.
 *
 * <pre>{@code
 * throw new ClientException(ErrorCode.NOT_FOUND, "No album is called {0}", title);
 * }</pre>
 */
public enum ErrorCode {
  /** The request is malformed, does not fit the schema, or holds a value that cannot be used. */
  BAD_USER_INPUT,
  /** An input breaks a constraint; {@code extensions.validation} maps input paths to messages. */
  VALIDATION_FAILED,
  /** The viewer must sign in. */
  UNAUTHENTICATED,
  /** The viewer may not do this. */
  FORBIDDEN,
  /** A row is missing, or hidden from the viewer. */
  NOT_FOUND,
  /** The request clashes with the stored data, or with another request. */
  CONFLICT,
  /** The request is over a limit; {@code extensions.limit} names it. */
  LIMIT_EXCEEDED,
  /** Something unexpected, which is logged under {@code extensions.errorId}. */
  INTERNAL_SERVER_ERROR
}
