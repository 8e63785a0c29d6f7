package dev.fresnel.processor.source;

/** The modifiers and other properties of a declaration that the processor uses. */
public enum DeclarationFlag {
  PUBLIC,
  PRIVATE,
  STATIC,
  ABSTRACT,
  SEALED,
  TRANSIENT,
  GENERIC,
  THROWS
}
