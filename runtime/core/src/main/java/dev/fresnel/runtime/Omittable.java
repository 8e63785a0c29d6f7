package dev.fresnel.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An argument or input field for which being left out differs from being null.
 *
 * <pre>{@code
 * static Album edit(int albumId, Omittable<LocalDate> released) {
 *   if (released.isSent()) setReleased(albumId, released.value());  // null clears
 * }
 * }</pre>
 */
public final class Omittable<T> {
  private final boolean sent;
  private final @Nullable T value;

  private Omittable(boolean sent, @Nullable T value) {
    this.sent = sent;
    this.value = value;
  }

  /** A value that was sent, which may be null. */
  public static <T> Omittable<T> of(@Nullable T value) {
    return new Omittable<>(true, value);
  }

  /** A value that was left out. */
  public static <T> Omittable<T> omitted() {
    return new Omittable<>(false, null);
  }

  /** Whether the client sent it, if only as null. */
  public boolean isSent() {
    return sent;
  }

  /** The value; null if it was sent as null, or left out. */
  public @Nullable T value() {
    return value;
  }

  /** The value if it was sent, and else the one to keep. */
  public @Nullable T orElse(@Nullable T kept) {
    return sent ? value : kept;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Omittable<?> that
        && sent == that.sent
        && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sent, value);
  }

  @Override
  public String toString() {
    return sent ? String.valueOf(value) : "omitted";
  }
}
