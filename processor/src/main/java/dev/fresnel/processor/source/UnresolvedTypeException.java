package dev.fresnel.processor.source;

/** Thrown when a type cannot be found. Another processor may still generate it in a later round. */
public final class UnresolvedTypeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient SourceLocation location;

  public UnresolvedTypeException(SourceLocation location, String what) {
    super(what);
    this.location = location;
  }

  public SourceLocation location() {
    return location;
  }
}
