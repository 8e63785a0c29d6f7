package dev.fresnel.internal.catalogue;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The table definitions that have been read from the databases. They expire, because a migration
 * may change a table at any time. Those of tenants are also bounded in number.
 */
public final class CatalogueCache {
  private static final int MAX_TENANT_COLUMNS = 50_000;
  private static final long LIFETIME = TimeUnit.SECONDS.toNanos(30);
  private static final long BETWEEN_SUSPICIONS = TimeUnit.SECONDS.toNanos(1);

  /** Identifies a table. The database is a number, so that an entry does not keep a pool alive. */
  public record Key(long database, @Nullable String tenant, TableName table) {}

  private record Entry(TableDefinition table, AtomicLong expiry) {}

  private final LongSupplier nanoTime;
  private final AtomicLong version = new AtomicLong();
  private final AtomicLong nextSuspicion;
  private final Map<Key, Entry> shared = new ConcurrentHashMap<>();
  private final Cache<Key, Entry> ofTenants =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_TENANT_COLUMNS)
          .<Key, Entry>weigher((key, entry) -> 1 + entry.table().columns().size())
          .build();

  public CatalogueCache(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    this.nextSuspicion = new AtomicLong(nanoTime.getAsLong());
  }

  /**
   * Returns a definition, or null if the caller must read it. Only one caller reads an expired
   * definition, and the others use the old one meanwhile.
   */
  public @Nullable TableDefinition get(Key key) {
    Entry entry = entries(key).get(key);
    return entry == null || claim(entry.expiry(), LIFETIME) ? null : entry.table();
  }

  /** Stores the definition that has just been read, or notes that the table is missing. */
  public void put(Key key, @Nullable TableDefinition table) {
    Entry old =
        table == null
            ? entries(key).remove(key)
            : entries(key)
                .put(key, new Entry(table, new AtomicLong(nanoTime.getAsLong() + LIFETIME)));
    if (old != null && (table == null || !old.table().isSameAs(table))) {
      version.incrementAndGet();
    }
  }

  /** Makes the next user of a table read its definition again. */
  public void expire(Key key) {
    Entry entry = entries(key).get(key);
    if (entry != null) {
      entry.expiry().set(nanoTime.getAsLong());
    }
  }

  /** A number that rises whenever a table is found or suspected to have changed. */
  public long version() {
    return version.get();
  }

  /**
   * Raises the version for a change that no definition shows. A statement that always fails could
   * raise it without end, so this has an effect at most once a second.
   */
  public void suspectChange() {
    if (claim(nextSuspicion, BETWEEN_SUSPICIONS)) {
      version.incrementAndGet();
    }
  }

  /** Whether a time has come and this caller is the one that has moved it on. */
  private boolean claim(AtomicLong time, long step) {
    long now = nanoTime.getAsLong();
    long due = time.get();
    return now - due >= 0 && time.compareAndSet(due, now + step);
  }

  private Map<Key, Entry> entries(Key key) {
    return key.tenant() == null ? shared : ofTenants.asMap();
  }
}
