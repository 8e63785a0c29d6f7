package dev.fresnel.runtime.internal.exec;

import dev.fresnel.runtime.CacheStore;
import dev.fresnel.runtime.internal.model.Table;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Clears cached values without finding them. Each table has a random token, which is part of the
 * key of every value that depends on it; a change replaces the token. A token that the store has
 * lost is replaced too, so no old value can come back.
 */
public record CacheTags(CacheStore store) {
  private static final Duration AGE = Duration.ofDays(30);

  /** The current tokens of some tables, as one text. */
  public String tokens(List<Table<?>> tables) {
    List<String> keys = tables.stream().map(CacheTags::key).distinct().toList();
    Map<String, String> tokens = new TreeMap<>(keys.isEmpty() ? Map.of() : store.get(keys));
    tokens.putAll(fresh(keys.stream().filter(key -> !tokens.containsKey(key))));
    return tokens.values().toString();
  }

  void renew(Collection<Table<?>> tables) {
    fresh(tables.stream().map(CacheTags::key).distinct());
  }

  private Map<String, String> fresh(Stream<String> keys) {
    Map<String, String> tokens =
        keys.collect(
            Collectors.toMap(
                key -> key, key -> Long.toHexString(ThreadLocalRandom.current().nextLong())));
    if (!tokens.isEmpty()) {
      store.put(tokens, AGE);
    }
    return tokens;
  }

  private static String key(Table<?> table) {
    return "table:" + table.storedIn();
  }
}
