package dev.fresnel.internal.http;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One entry of a header such as {@code Accept} or {@code Content-Type}, in lower case. It is read
 * leniently, where Jetty's parser refuses the whole request over a space.
 */
public record HeaderValue(String value, Map<String, String> parameters, double quality) {

  private static final int CACHED_CHARACTERS = 50_000;

  /** Clients send the same few lines with every request. */
  private static final LoadingCache<String, List<HeaderValue>> RANKED =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_CHARACTERS)
          .weigher((String line, List<HeaderValue> ranked) -> line.length() + 1)
          .executor(Runnable::run)
          .build(HeaderValue::rank);

  /** What a header lists, best first, without what it rules out by {@code q=0}. */
  public static List<HeaderValue> ranked(List<String> lines) {
    return lines.isEmpty()
        ? List.of()
        : RANKED.get(lines.size() == 1 ? lines.get(0) : String.join(",", lines));
  }

  /** Whether a header lists a value, and does not rule it out. */
  public static boolean lists(List<String> lines, String value) {
    for (HeaderValue preference : ranked(lines)) {
      if (preference.value.equals(value)) {
        return true;
      }
    }
    return false;
  }

  /** The best language of an {@code Accept-Language} header, or English. */
  public static Locale preferredLocale(List<String> lines) {
    for (HeaderValue language : ranked(lines)) {
      Locale locale = Locale.forLanguageTag(language.value().replace('_', '-'));
      if (!locale.getLanguage().isEmpty()) {
        return locale;
      }
    }
    return Locale.ENGLISH;
  }

  private static List<HeaderValue> rank(String line) {
    return Arrays.stream(line.split(",", -1))
        .map(HeaderValue::of)
        .filter(preference -> preference.quality > 0 && !preference.value.isEmpty())
        .sorted(Comparator.comparingDouble(HeaderValue::quality).reversed())
        .toList();
  }

  /** Reads {@code value; name=parameter; ...}. */
  public static HeaderValue of(String entry) {
    String[] parts = entry.toLowerCase(Locale.ROOT).split(";", -1);
    Map<String, String> parameters = new HashMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      parameters.put(pair[0].strip(), pair.length == 1 ? "" : pair[1].replace("\"", "").strip());
    }
    String weight = parameters.get("q");
    return new HeaderValue(parts[0].strip(), parameters, weight == null ? 1 : qualityOf(weight));
  }

  private static double qualityOf(String weight) {
    try {
      return Double.parseDouble(weight);
    } catch (NumberFormatException e) {
      return 1;
    }
  }
}
