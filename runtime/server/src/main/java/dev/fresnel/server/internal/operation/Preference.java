package dev.fresnel.server.internal.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;

/**
 * One entry of a header such as {@code Accept} or {@code Content-Type}, in lower case. It is read
 * leniently, where Jetty's parser refuses the whole request over a space.
 */
public record Preference(String value, Map<String, String> parameters, double quality) {

  /** What a header lists, best first, without what it rules out by {@code q=0}. */
  public static List<Preference> ranked(HttpFields headers, HttpHeader name) {
    if (!headers.contains(name)) {
      return List.of();
    }
    List<Preference> ranked = new ArrayList<>();
    for (String line : headers.getValuesList(name)) {
      for (String entry : line.split(",", -1)) {
        Preference preference = of(entry);
        if (preference.quality > 0 && !preference.value.isEmpty()) {
          ranked.add(preference);
        }
      }
    }
    ranked.sort(Comparator.comparingDouble(Preference::quality).reversed());
    return ranked;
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
