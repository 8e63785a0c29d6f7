package dev.fresnel.internal.sql;

/**
 * How many rows a query skips, and how many it returns at most.
 *
 * @param literal whether the numbers are in the text, so that a plan that is kept can rely on them
 */
public record RowLimit(long offset, long rows, boolean literal) {
  public static final RowLimit ONE = new RowLimit(0, 1);

  public RowLimit(long offset, long rows) {
    this(offset, rows, false);
  }

  /** The same limit, with its numbers in the text. */
  public RowLimit written() {
    return new RowLimit(offset, rows, true);
  }

  /** A literal limit to all rows up to the end of this one. */
  public RowLimit fromStart() {
    return new RowLimit(0, offset + rows, true);
  }
}
