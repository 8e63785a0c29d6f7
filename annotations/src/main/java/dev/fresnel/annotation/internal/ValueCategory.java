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
  /** A length of time, which can be added up. */
  DURATION,
  /** An enum whose constants have an order. */
  RANKED,
  /** A value, such as an enum or a UUID, that can be sorted and tested for equality only. */
  SYMBOL,
  /** A value, such as JSON or bytes, that can only be tested for NULL. */
  OPAQUE;

  public boolean ordered() {
    return numeric() || this == TEMPORAL || this == DURATION || this == RANKED;
  }

  public boolean numeric() {
    return this == INTEGER || this == NUMBER;
  }

  /** Whether the values have a sum and an average. */
  public boolean additive() {
    return numeric() || this == DURATION;
  }
}
