package dev.fresnel.processor.source;

/** Something is not there, though another processor may yet generate it. */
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
