package dev.fresnel.internal.value;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Represents dates outside the calendar: PostgreSQL's infinities and MariaDB's zero. They are
 * stored as the ends of Java's range, so that their rows can be read, paged and written. They are
 * never sent to clients, or accepted from them.
 */
public enum InfiniteDate {
  PAST("-infinity", LocalDateTime.MIN),
  FUTURE("infinity", LocalDateTime.MAX);

  private final String text;
  private final LocalDateTime time;
  private final Instant instant;

  InfiniteDate(String text, LocalDateTime time) {
    this.text = text;
    this.time = time;
    this.instant = time.toInstant(ZoneOffset.UTC);
  }

  /** The infinity that a stored value stands for, if any. */
  public static @Nullable InfiniteDate of(Object stored) {
    if (stored instanceof Instant moment) {
      return !moment.isAfter(PAST.instant) ? PAST : moment.isBefore(FUTURE.instant) ? null : FUTURE;
    }
    Object date = stored instanceof LocalDateTime time ? time.toLocalDate() : stored;
    return date.equals(LocalDate.MIN) ? PAST : date.equals(LocalDate.MAX) ? FUTURE : null;
  }

  static @Nullable InfiniteDate named(Object text) {
    return PAST.text.equals(text) ? PAST : FUTURE.text.equals(text) ? FUTURE : null;
  }

  /** Returns the text that cursors and PostgreSQL use for this value. */
  String text() {
    return text;
  }

  /** Returns the stored value for a storage type that is {@link StorageType#dated}. */
  public Object as(StorageType kind) {
    return kind == StorageType.DATE
        ? time.toLocalDate()
        : kind == StorageType.INSTANT ? instant : time;
  }
}
