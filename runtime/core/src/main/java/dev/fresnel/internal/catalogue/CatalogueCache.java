package dev.fresnel.internal.catalogue;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The table definitions that have been read from the databases. Those of tenants are bounded in
 * number, and are read again after they have been evicted.
 */
public final class CatalogueCache {
  private static final int MAX_TENANT_COLUMNS = 50_000;

  /** Identifies a table. The database is a number, so that an entry does not keep a pool alive. */
  public record Key(long database, @Nullable String tenant, TableName table) {}

  private final Map<Key, TableDefinition> shared = new ConcurrentHashMap<>();
  private final Cache<Key, TableDefinition> ofTenants =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_TENANT_COLUMNS)
          .<Key, TableDefinition>weigher((key, table) -> 1 + table.columns().size())
          .build();

  public @Nullable TableDefinition get(Key key) {
    return key.tenant() == null ? shared.get(key) : ofTenants.getIfPresent(key);
  }

  public void put(Key key, TableDefinition table) {
    if (key.tenant() == null) {
      shared.put(key, table);
    } else {
      ofTenants.put(key, table);
    }
  }
}
