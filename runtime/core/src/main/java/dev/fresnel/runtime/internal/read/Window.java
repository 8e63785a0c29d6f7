package dev.fresnel.runtime.internal.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of each parent's list that is wanted.
 *
 * @param limit the most rows; negative for all
 * @param after only rows behind this position
 * @param before only rows in front of this position
 * @param backwards whether to count, and to return, from the end
 * @param positioned whether rows need their positions, for cursors
 * @param locked whether the rows are locked until the transaction ends
 */
public record Window(
    long offset,
    long limit,
    @Nullable List<@Nullable String> after,
    @Nullable List<@Nullable String> before,
    boolean backwards,
    boolean positioned,
    boolean locked) {
  public static final Window ALL = of(0, -1);
  public static final Window LOCKED = new Window(0, -1, null, null, false, false, true);

  public static Window of(long offset, long limit) {
    return new Window(offset, limit, null, null, false, false, false);
  }

  boolean limited() {
    return limit >= 0;
  }

  /** Whether this is all of each list, only to be read. */
  boolean isWhole() {
    return !limited() && !locked;
  }
}
