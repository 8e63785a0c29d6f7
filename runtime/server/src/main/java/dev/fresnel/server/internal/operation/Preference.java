package dev.fresnel.server.internal.operation;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;

/**
 * One entry of a header such as {@code Accept} or {@code Content-Type}, in lower case. It is read
 * leniently, where Jetty's parser refuses the whole request over a space.
 */
public record Preference(String value, Map<String, String> parameters, double quality) {

  private static final int CACHED_CHARACTERS = 50_000;

  /** Clients send the same few lines with every request. */
  private static final LoadingCache<String, List<Preference>> RANKED =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_CHARACTERS)
          .weigher((String line, List<Preference> ranked) -> line.length() + 1)
          .executor(Runnable::run)
          .build(Preference::rank);

  /** What a header lists, best first, without what it rules out by {@code q=0}. */
  public static List<Preference> ranked(HttpFields headers, HttpHeader name) {
    String all = null;
    for (HttpField field : headers) {
      if (field.getHeader() == name) {
        all = all == null ? field.getValue() : all + "," + field.getValue();
      }
    }
    return all == null ? List.of() : RANKED.get(all);
  }

  /** Whether a header lists a value, and does not rule it out. */
  public static boolean lists(HttpFields headers, HttpHeader name, String value) {
    for (Preference preference : ranked(headers, name)) {
      if (preference.value.equals(value)) {
        return true;
      }
    }
    return false;
  }

  private static List<Preference> rank(String line) {
    return Arrays.stream(line.split(",", -1))
        .map(Preference::of)
        .filter(preference -> preference.quality > 0 && !preference.value.isEmpty())
        .sorted(Comparator.comparingDouble(Preference::quality).reversed())
        .toList();
  }

  /** Reads {@code value; name=parameter; ...}. */
  public static Preference of(String entry) {
    String[] parts = entry.toLowerCase(Locale.ROOT).split(";", -1);
    Map<String, String> parameters = new HashMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      parameters.put(pair[0].strip(), pair.length == 1 ? "" : pair[1].replace("\"", "").strip());
    }
    String weight = parameters.get("q");
    return new Preference(parts[0].strip(), parameters, weight == null ? 1 : qualityOf(weight));
  }

  private static double qualityOf(String weight) {
    try {
      return Double.parseDouble(weight);
    } catch (NumberFormatException e) {
      return 1;
    }
  }
}
