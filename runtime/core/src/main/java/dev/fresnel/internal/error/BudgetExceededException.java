package dev.fresnel.internal.error;

import dev.fresnel.runtime.ClientException;

/**
 * A request has used up its rows, values or time. It fails the whole root field, not only the field
 * that was being resolved.
 */
public final class BudgetExceededException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ClientException reason;

  public BudgetExceededException(String limit, Object allowed, String subject) {
    reason = ClientErrors.overLimit(limit, allowed, subject);
  }

  public ClientException reason() {
    return reason;
  }

  /**
   * Returns the client error inside an exception of this class, or any other exception as it is.
   */
  public static Throwable unwrap(Throwable thrown) {
    return thrown instanceof BudgetExceededException spent ? spent.reason : thrown;
  }
}
