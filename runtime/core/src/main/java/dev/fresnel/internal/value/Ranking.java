package dev.fresnel.internal.value;

import java.util.List;

/**
 * The order of a ranked enum.
 *
 * @param stored the stored values of all its constants, from the lowest to the highest
 */
public record Ranking(List<Object> stored) {
  /** The position of a stored value that is none of the constants. Such a value sorts first. */
  public static final int UNKNOWN = -1;

  /** Returns the position of a stored value, or of its text from a cursor. */
  public int positionOf(Object value) {
    String text = value.toString();
    for (int i = 0; i < stored.size(); i++) {
      if (stored.get(i).toString().equals(text)) {
        return i;
      }
    }
    return UNKNOWN;
  }

  /** Returns the stored value at a position. For {@link #UNKNOWN}, no constant has that value. */
  public Object at(int position) {
    return position == UNKNOWN ? "" : stored.get(position);
  }

  /** Returns the stored values from one position to another, both included. */
  public List<Object> range(int from, int to) {
    int start = Math.max(0, from);
    return stored.subList(start, Math.max(start, Math.min(stored.size() - 1, to) + 1));
  }
}
