package dev.fresnel.internal.jdbc;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.fresnel.internal.catalogue.CatalogueCache;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.HostTransactions;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Chooses the database for a request: the primary or the replica, of the API or of a tenant. */
public final class DatabaseRouter {
  private static final int MAX_TENANT_DATABASES = 2000;

  private final @Nullable Database primary;
  private final @Nullable Database replica;
  private final TenantHooks hooks;
  private final CatalogueCache catalogue = new CatalogueCache(System::nanoTime);
  private final WriteCatalogue.Known writeFacts = new WriteCatalogue.Known();
  private final Cache<Jdbi, Database> tenantDatabases =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(MAX_TENANT_DATABASES).build();

  public DatabaseRouter(
      @Nullable Jdbi primary,
      @Nullable Jdbi replica,
      @Nullable HostTransactions host,
      TenantHooks hooks) {
    if (hooks.databases() != null && replica != null && hooks.replicas() == null) {
      throw new IllegalStateException(
          "With tenantDatabases, one replica cannot serve all tenants. Use tenantReplicas");
    }
    if (primary == null
        && (hooks.databases() != null || hooks.replicas() != null || hooks.setup() != null)) {
      throw new IllegalStateException(
          "This schema has no database, so tenantDatabases, tenantReplicas and tenantSetup do not apply");
    }
    this.primary = primary == null ? null : new Database(primary, host);
    this.replica = replica == null ? null : new Database(replica, null);
    this.hooks = hooks;
  }

  public TenantHooks hooks() {
    return hooks;
  }

  public boolean hasDatabase() {
    return primary != null;
  }

  public boolean hasReplica() {
    return replica != null;
  }

  CatalogueCache catalogue() {
    return catalogue;
  }

  WriteCatalogue.Known writeFacts() {
    return writeFacts;
  }

  /** Refuses a request that names no tenant although the API has tenant hooks. */
  public void requireTenant(@Nullable String tenant) {
    if (tenant == null && hooks.any()) {
      throw new ClientException(ErrorCode.FORBIDDEN, "The request names no tenant");
    }
  }

  /** The tenant of the mutation that this thread is running, if any. */
  public @Nullable String currentTenant() {
    return MutationTransaction.currentTenant();
  }

  /** Runs an action after this thread's transaction commits, or now if there is none. */
  public void afterCommit(@Nullable String tenant, Runnable action) {
    if (primary == null) {
      action.run();
    } else {
      MutationTransaction.afterCurrentCommit(choose(tenant, false), action);
    }
  }

  Database choose(@Nullable String tenant, boolean readOnly) {
    if (primary == null) {
      throw new IllegalStateException("This schema has no database");
    }
    if (readOnly && tenant != null && hooks.replicas() != null) {
      Jdbi chosen = hooks.replicas().apply(tenant);
      if (chosen != null) {
        return databaseOf(chosen);
      }
    } else if (readOnly && replica != null) {
      return replica;
    }
    if (tenant == null || hooks.databases() == null) {
      return primary;
    }
    Jdbi chosen = hooks.databases().apply(tenant);
    if (chosen == null) {
      throw new ClientException(ErrorCode.FORBIDDEN, "The tenant is not known");
    }
    return databaseOf(chosen);
  }

  /**
   * The host's transactions cover only the API's own Jdbi, so Fresnel manages those of any other.
   */
  private Database databaseOf(Jdbi jdbi) {
    return primary != null && primary.jdbi().equals(jdbi)
        ? primary
        : tenantDatabases.get(jdbi, key -> new Database(key, null));
  }
}
