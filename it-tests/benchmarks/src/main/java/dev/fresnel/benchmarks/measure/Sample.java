package dev.fresnel.benchmarks.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One figure from each round. It prints as its median and quartiles: {@code 1.08 (1.05–1.12)}. */
public final class Sample {
  private static final String NOT_RUN = "not run";

  private final List<Double> rounds = new ArrayList<>();

  public void add(double figure) {
    rounds.add(figure);
  }

  /** The ratios round by round, in which a slow spell of the machine cancels out. */
  public Sample over(Sample other) {
    Sample ratios = new Sample();
    for (int i = 0; i < rounds.size(); i++) {
      ratios.add(rounds.get(i) / other.rounds.get(i));
    }
    return ratios;
  }

  public double median() {
    return quantile(0.5);
  }

  /** The median alone. */
  public String brief() {
    return rounds.isEmpty() ? NOT_RUN : digits(median());
  }

  @Override
  public String toString() {
    return rounds.isEmpty()
        ? NOT_RUN
        : brief() + " (" + digits(quantile(0.25)) + "–" + digits(quantile(0.75)) + ")";
  }

  private double quantile(double share) {
    List<Double> sorted = rounds.stream().sorted().toList();
    double at = share * (sorted.size() - 1);
    double below = sorted.get((int) Math.floor(at));
    return below + (sorted.get((int) Math.ceil(at)) - below) * (at - Math.floor(at));
  }

  private static String digits(double figure) {
    return String.format(
        Locale.ROOT, figure < 10 ? "%.2f" : figure < 100 ? "%.1f" : "%,.0f", figure);
  }
}
