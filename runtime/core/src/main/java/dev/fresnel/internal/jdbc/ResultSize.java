package dev.fresnel.internal.jdbc;

/** What is known beforehand of the size of a result. */
public enum ResultSize {
  /**
   * The statement itself keeps to the limit of rows. The driver is then given none, since
   * PostgreSQL runs no statement in parallel under one.
   */
  BOUNDED,
  OPEN,
  /** It may be too large for the driver to hold at once, and is fetched in portions. */
  VAST
}
