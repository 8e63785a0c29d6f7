package dev.fresnel.internal.error;

import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Viewer;
import org.jspecify.annotations.Nullable;

/** Creates the client errors that Fresnel itself raises. */
public final class ClientErrors {
  private static final int MAX_QUOTE_LENGTH = 80;

  private ClientErrors() {}

  public static ClientException badInput(String template, @Nullable Object... arguments) {
    return new ClientException(ErrorCode.BAD_USER_INPUT, template, arguments);
  }

  public static ClientException notFound(String template, @Nullable Object... arguments) {
    return new ClientException(ErrorCode.NOT_FOUND, template, arguments);
  }

  public static ClientException conflict(String template, @Nullable Object... arguments) {
    return new ClientException(ErrorCode.CONFLICT, template, arguments);
  }

  /**
   * {@code UNAUTHENTICATED} for an anonymous viewer, and {@code FORBIDDEN} for one who is signed
   * in.
   */
  public static ClientException denied(Viewer viewer, String what) {
    return viewer.signedIn()
        ? new ClientException(ErrorCode.FORBIDDEN, "You may not use {0}", what)
        : new ClientException(ErrorCode.UNAUTHENTICATED, "Sign in to use {0}", what);
  }

  /** Something is over the limit of the given name. */
  public static ClientException overLimit(String limit, Object allowed, String subject) {
    return new ClientException(
            ErrorCode.LIMIT_EXCEEDED, "{0} is over the limit {1} of {2}", subject, limit, allowed)
        .withExtension("limit", limit);
  }

  /** A client's value, short enough to repeat in a message. */
  public static String quote(@Nullable Object value) {
    String text = String.valueOf(value);
    if (text.length() > MAX_QUOTE_LENGTH) {
      text = text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE_LENGTH / 2)) + "...";
    }
    return value instanceof String ? '"' + text + '"' : text;
  }
}
