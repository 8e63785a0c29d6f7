package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.value.StorageType;
import java.util.List;

/**
 * Decides how many rows a driver may hold at once. A driver buffers rows before {@code
 * responseSize} can count them, so the buffer is kept to a quarter of the heap.
 */
public final class FetchSize {
  private static final long BUFFER_BYTES = Runtime.getRuntime().maxMemory() / 4;
  private static final int MAX_ROWS = 1000;

  /** What is assumed of a row with a column of unknown length, before any row has been seen. */
  private static final long UNSEEN_ROW_BYTES = 4 << 20;

  /** What is assumed of later rows, however small the earlier ones were. */
  private static final long LATER_ROW_BYTES = 1 << 20;

  /** The number of rows in the first portion of a result. */
  static final int FIRST = rowsOf(UNSEEN_ROW_BYTES);

  /** How many bytes of long values are fetched at once if the database checks their size. */
  static final long CHECKED_BYTES = BUFFER_BYTES / 4;

  /** What the driver needs for a row and for a value, apart from the bytes of long values. */
  private static final int ROW_OVERHEAD = 32;

  private FetchSize() {}

  /** Whether a result with this many rows of these values must be fetched in portions. */
  public static boolean needsPortions(long rows, List<SqlExpression> values) {
    return rows > FIRST && longValueBytes(values) > BUFFER_BYTES / rows;
  }

  /** The most memory that this many rows of these values are expected to take in the driver. */
  public static long bytes(long rows, List<SqlExpression> values) {
    long overhead = ROW_OVERHEAD * (1L + values.size());
    return rows * (overhead + Math.min(UNSEEN_ROW_BYTES, longValueBytes(values)));
  }

  static boolean fitsInBuffer(long bytes) {
    return bytes <= BUFFER_BYTES;
  }

  private static long longValueBytes(List<SqlExpression> values) {
    long rowBytes = 0;
    for (SqlExpression value : values) {
      if (value.kind().unbounded()) {
        int size = value.type().column().size();
        rowBytes += value.kind() == StorageType.TEXT && size > 0 ? size : UNSEEN_ROW_BYTES;
      }
    }
    return rowBytes;
  }

  /** The number of rows in the next portion, given the size of the widest row so far. */
  static int next(long widestRow) {
    return rowsOf(Math.max(LATER_ROW_BYTES, 2 * widestRow));
  }

  private static int rowsOf(long rowBytes) {
    return (int) Math.max(1, Math.min(MAX_ROWS, BUFFER_BYTES / rowBytes));
  }
}
