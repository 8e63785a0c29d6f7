package dev.fresnel.runtime;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Holds the values of {@code @Cached} fields. It may forget any entry at any time. If it throws,
 * the field is resolved without it. APIs that share a store clear one another's values.
 *
 * <pre>{@code
 * Api api = MusicSchema.builder(jdbi).cacheStore(CacheStore.inProcess(256_000_000)).build();
 * }</pre>
 */
public interface CacheStore {

  /** A store in this process, for about so many characters of keys and values. */
  static CacheStore inProcess(long characters) {
    return new LocalCacheStore(characters);
  }

  /** The values of those of the keys that have one. */
  Map<String, String> get(List<String> keys);

  /** Sets some values, each for at most a time. */
  void put(Map<String, String> entries, Duration age);
}
