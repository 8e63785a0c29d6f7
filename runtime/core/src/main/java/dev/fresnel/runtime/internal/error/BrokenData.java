package dev.fresnel.runtime.internal.error;

/** The data contradicts the records. The message names schema and columns only, so it is shown. */
public final class BrokenData extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BrokenData(String message) {
    super(message);
  }
}
