package dev.fresnel.benchmarks.measure;

import java.time.Duration;

/**
 * The settings of one part, from system properties. {@code -Dhttp.rounds=3} applies to one part,
 * and takes precedence over {@code -Drounds=3}, which applies to all.
 */
public record Settings(String part) {

  /** The number of rounds to discard. */
  public int warmup(int standard) {
    return number("warmup", standard);
  }

  /** The number of rounds to measure. */
  public int rounds(int standard) {
    return number("rounds", standard);
  }

  /** How long one contestant runs one workload, except under wrk. */
  public Duration turn() {
    return Duration.ofMillis(number("turn", 150));
  }

  public int number(String name, int standard) {
    return Integer.getInteger(part + "." + name, Integer.getInteger(name, standard));
  }
}
