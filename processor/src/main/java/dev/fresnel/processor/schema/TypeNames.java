package dev.fresnel.processor.schema;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Gives each type of a schema a name of its own. A generated type whose name is taken gets an
 * underscore after it.
 */
final class TypeNames {
  /**
   * A type's wish for a name.
   *
   * @param owner tells the type from others that want the same name
   * @param fixed whether the user or a specification has chosen the name, so that it cannot change
   */
  record Claim(String name, String owner, boolean fixed) {}

  /** A type that is named directly after a class has a shorter description than a derived one. */
  private static final Comparator<Claim> PRIORITY =
      Comparator.comparing((Claim claim) -> !claim.fixed())
          .thenComparingInt(claim -> claim.owner().length())
          .thenComparing(Claim::owner)
          .thenComparing(Claim::name);

  private final Map<Claim, String> names = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Returns a claim's name. Unless the names are {@link #settled}, the first claim wins. */
  String of(Claim claim) {
    String name = names.get(claim);
    if (name == null) {
      name = claim.name();
      while (!taken.add(name) && !claim.fixed()) {
        name += "_";
      }
      names.put(claim, name);
    }
    return name;
  }

  /** Returns names for the same claims that do not depend on the order in which they were made. */
  TypeNames settled() {
    Map<String, Claim> winners = new HashMap<>();
    names.keySet().stream()
        .sorted(PRIORITY)
        .forEach(claim -> winners.putIfAbsent(claim.name(), claim));
    TypeNames settled = new TypeNames();
    winners.values().forEach(settled::of);
    names.keySet().stream().sorted(PRIORITY).forEach(settled::of);
    return settled;
  }

  boolean isSettled() {
    return settled().names.equals(names);
  }
}
