package dev.fresnel.annotation.internal;

/** Classifies scalars and enums by the filters, sorts and aggregates that apply to them. */
public enum ValueCategory {
  TEXT,
  BOOLEAN,
  /** A whole number of at most 64 bits. */
  INTEGER,
  /** Any other number. */
  NUMBER,
  /** A date, a time or both. */
  TEMPORAL,
  /** A value, such as an enum or a UUID, that can be sorted and tested for equality only. */
  SYMBOL,
  /** A value, such as JSON or bytes, that can only be tested for NULL. */
  OPAQUE;

  public boolean ordered() {
    return numeric() || this == TEMPORAL;
  }

  public boolean numeric() {
    return this == INTEGER || this == NUMBER;
  }
}
