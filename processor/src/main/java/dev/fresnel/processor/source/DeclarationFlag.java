package dev.fresnel.processor.source;

/** The modifiers that matter. */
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
