package dev.fresnel.internal.error;

import dev.fresnel.runtime.ClientException;

/** A rule or policy threw. The viewer is denied, and the cause is logged. */
public final class AccessCheckException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private AccessCheckException(String what, Throwable cause) {
    super("Access to " + what + " could not be decided", cause);
  }

  /**
   * Wraps an exception from the access check of {@code what}, unless it is meant for the client.
   */
  public static RuntimeException after(Throwable thrown, String what) {
    return thrown instanceof ClientException
            || thrown instanceof BudgetExceededException
            || thrown instanceof AccessCheckException
        ? (RuntimeException) thrown
        : new AccessCheckException(what, thrown);
  }
}
