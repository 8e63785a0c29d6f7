package dev.fresnel.internal.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of each parent's list to read.
 *
 * @param limit the largest number of rows, or a negative number for all
 * @param after if set, only rows after this cursor position are read
 * @param before if set, only rows before this cursor position are read
 * @param backwards whether rows are counted and returned from the end
 * @param readsCursorValues whether the rows' sort values are read, for cursors
 * @param locked whether the rows are locked until the transaction ends
 */
public record PageBounds(
    long offset,
    long limit,
    @Nullable List<@Nullable String> after,
    @Nullable List<@Nullable String> before,
    boolean backwards,
    boolean readsCursorValues,
    boolean locked) {
  public static final PageBounds ALL = of(0, -1);
  public static final PageBounds LOCKED = new PageBounds(0, -1, null, null, false, false, true);

  public static PageBounds of(long offset, long limit) {
    return new PageBounds(offset, limit, null, null, false, false, false);
  }

  boolean limited() {
    return limit >= 0;
  }

  /** Whether each list is read whole, without locks. */
  boolean isWhole() {
    return !limited() && !locked;
  }
}
