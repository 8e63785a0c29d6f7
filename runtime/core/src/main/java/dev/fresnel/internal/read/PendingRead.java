package dev.fresnel.internal.read;

import java.util.function.Function;

/**
 * A read whose statements are queued. All reads that are queued when the first is awaited can share
 * one round trip.
 */
@FunctionalInterface
public interface PendingRead<T> {

  /** Returns the result, or throws the read's failure. Call it once. */
  T await();

  static <T> PendingRead<T> of(T known) {
    return () -> known;
  }

  default <R> PendingRead<R> map(Function<T, R> convert) {
    return () -> convert.apply(await());
  }
}
