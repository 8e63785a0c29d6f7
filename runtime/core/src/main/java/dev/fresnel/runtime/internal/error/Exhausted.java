package dev.fresnel.runtime.internal.error;

import dev.fresnel.runtime.ClientException;

/** A request has used up its rows, values or time. It ends the whole root field, not one below. */
public final class Exhausted extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ClientException reason;

  public Exhausted(String limit, Object allowed, String subject) {
    reason = Faults.overLimit(limit, allowed, subject);
  }

  public ClientException reason() {
    return reason;
  }

  /** What to tell the client of anything thrown. */
  public static Throwable unwrap(Throwable thrown) {
    return thrown instanceof Exhausted spent ? spent.reason : thrown;
  }
}
