package dev.fresnel.runtime;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A bounded store in memory. */
final class LocalCacheStore implements CacheStore {
  /** What an entry takes beside its text. */
  private static final int OVERHEAD = 150;

  private record Entry(String value, Duration age) {}

  private final Cache<String, Entry> entries;

  LocalCacheStore(long characters) {
    entries =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(characters)
            .<String, Entry>weigher(
                (key, entry) -> OVERHEAD + key.length() + entry.value().length())
            .expireAfter(Expiry.<String, Entry>writing((key, entry) -> entry.age()))
            .build();
  }

  @Override
  public Map<String, String> get(List<String> keys) {
    Map<String, String> found = new HashMap<>();
    entries.getAllPresent(keys).forEach((key, entry) -> found.put(key, entry.value()));
    return found;
  }

  @Override
  public void put(Map<String, String> values, Duration age) {
    values.forEach((key, value) -> entries.put(key, new Entry(value, age)));
  }
}
