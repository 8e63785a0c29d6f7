package dev.fresnel.benchmarks.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sample for each workload and contestant: {@code grid.at(ONE, FRESNEL).add(61.5)}. */
public final class Grid {
  private final Map<List<String>, Sample> samples = new HashMap<>();

  public Sample at(Object workload, Object contestant) {
    return samples.computeIfAbsent(
        List.of(workload.toString(), contestant.toString()), unused -> new Sample());
  }
}
