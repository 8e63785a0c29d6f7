package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.error.BudgetExceededException;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.Limits;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Counts the rows, values, bytes and time that one request has used against its limits. */
public final class RequestBudget {
  /** The estimated JSON size of a value apart from its key and text: a number and punctuation. */
  private static final int BYTES_FOR_A_VALUE = 8;

  private final Limits limits;
  private final long deadline;
  private int rows;
  private long bytes;
  private long output;
  private long values;

  public RequestBudget(Limits limits) {
    this.limits = limits;
    // Far enough for "never", near enough that differences of nanoTime cannot overflow.
    this.deadline =
        System.nanoTime()
            + Math.min(Long.MAX_VALUE / 4, TimeUnit.NANOSECONDS.convert(limits.deadline()));
  }

  public long nanosLeft() {
    return deadline - System.nanoTime();
  }

  public void checkTime() {
    if (nanosLeft() <= 0) {
      throw outOfTime();
    }
  }

  public BudgetExceededException outOfTime() {
    return new BudgetExceededException(
        "deadline", limits.deadline().toMillis() + " ms", "The request's time");
  }

  int rowLimit() {
    return limits.rows();
  }

  /** One more than the rows that the request may still read, so that an excess is detected. */
  int rowsToFetch() {
    return (int) Math.min(Integer.MAX_VALUE, Math.max(0L, limits.rows() - rows) + 1);
  }

  public void spendRow() {
    if (++rows > limits.rows()) {
      throw new BudgetExceededException("rows", limits.rows(), "The number of rows read");
    }
  }

  long bytesRead() {
    return bytes;
  }

  public void spendBytes(int count) {
    bytes += count;
    if (bytes > limits.responseSize()) {
      throw tooLarge();
    }
  }

  /** Counts a text against the response size, once for each time that it appears. */
  public void spendOutput(long times, @Nullable Object stored) {
    long size = StorageType.length(stored);
    // Counting bytes takes a pass over the text, which a response far from the limit is spared.
    if (output + times * size > limits.responseSize() / 64 && stored instanceof String text) {
      size +=
          text.chars()
              .map(c -> c < 0x80 ? 0 : c < 0x800 || Character.isSurrogate((char) c) ? 1 : 2)
              .sum();
    }
    spendOutput(times * size);
  }

  /** Charges bytes that the response will hold. */
  public void spendOutput(long size) {
    output += size;
    if (output > limits.responseSize()) {
      throw tooLarge();
    }
  }

  /** Estimates the response size, a little high. It is zero once a limit has been exceeded. */
  public long expectedOutput() {
    boolean refused = output > limits.responseSize() || values > limits.values() || values < 0;
    return refused ? 0 : output + values * BYTES_FOR_A_VALUE;
  }

  public BudgetExceededException tooLarge() {
    return new BudgetExceededException(
        "responseSize", limits.responseSize(), "The size of the response");
  }

  public void spendValues(long count) {
    values += count;
    if (values > limits.values() || values < 0) {
      throw tooManyValues();
    }
  }

  public BudgetExceededException tooManyValues() {
    return new BudgetExceededException(
        "values", limits.values(), "The number of values in the response");
  }
}
