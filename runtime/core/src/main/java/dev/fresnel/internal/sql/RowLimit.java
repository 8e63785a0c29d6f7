package dev.fresnel.internal.sql;

/** How many rows a query skips, and how many it returns at most. */
public record RowLimit(long offset, long rows) {
  public static final RowLimit ONE = new RowLimit(0, 1);
}
