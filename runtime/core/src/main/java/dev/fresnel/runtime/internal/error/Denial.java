package dev.fresnel.runtime.internal.error;

import dev.fresnel.runtime.ClientException;

/** A rule or policy threw. The viewer is denied, and the cause is logged. */
public final class Denial extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Denial(String what, Throwable cause) {
    super("Access to " + what + " could not be decided", cause);
  }

  /** What to throw when the check of {@code what} has thrown. */
  public static RuntimeException after(Throwable thrown, String what) {
    return thrown instanceof ClientException
            || thrown instanceof Exhausted
            || thrown instanceof Denial
        ? (RuntimeException) thrown
        : new Denial(what, thrown);
  }
}
