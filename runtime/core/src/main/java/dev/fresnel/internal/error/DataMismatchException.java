package dev.fresnel.internal.error;

/**
 * Thrown when stored data does not fit its record. The message names only types and columns, so the
 * client may see it.
 */
public final class DataMismatchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public DataMismatchException(String message) {
    super(message);
  }
}
