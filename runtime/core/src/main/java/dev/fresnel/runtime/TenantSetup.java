package dev.fresnel.runtime;

import java.sql.SQLException;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;

/**
 * Prepares a connection for a tenant. It is called inside each transaction, before any other
 * statement. A query that would otherwise need no transaction gets one.
 *
 * <pre>{@code
 * builder.tenantSetup(TenantSetup.rowSecurity("app.tenant"));
 * builder.tenantSetup((handle, tenant) -> {
 *   handle.execute("SET @tenant = ?", tenant);
 *   return () -> handle.execute("SET @tenant = NULL");
 * });
 * }</pre>
 */
@FunctionalInterface
public interface TenantSetup {

  /**
   * Puts the tenant's name into a PostgreSQL setting for the length of the transaction, where row
   * security policies read it with {@code current_setting}.
   *
   * @param setting a name with a dot in it, such as {@code app.tenant}
   */
  static TenantSetup rowSecurity(String setting) {
    if (!setting.contains(".")) {
      throw new IllegalArgumentException(
          "The setting needs a name with a dot, such as app.tenant, not " + setting);
    }
    return new TenantSetups.RowSecurity(setting);
  }

  /**
   * Looks for tables in the tenant's schema and in no other. On MariaDB a schema is a database.
   * SQLite has no schemas.
   *
   * @param schemaOf gives a tenant's schema, spelled as the database stores it
   */
  static TenantSetup schema(UnaryOperator<String> schemaOf) {
    return new TenantSetups.SchemaPerTenant(Objects.requireNonNull(schemaOf));
  }

  /**
   * Prepares the connection. Throw a {@link ClientException} to refuse the tenant.
   *
   * @return what restores the connection to its earlier state
   */
  Undo prepare(Handle handle, String tenant) throws SQLException;

  /** Whether all tenants use the same tables, whose definitions are then read only once. */
  default boolean sharesTables() {
    return false;
  }

  /**
   * Restores a connection. It runs after Fresnel's transaction has ended, or when Fresnel leaves a
   * host's transaction. If it fails, a connection that Fresnel took from the pool is discarded.
   *
   * <pre>{@code
   * Undo undo = () -> handle.execute("SET @tenant = NULL");
   * }</pre>
   */
  @FunctionalInterface
  interface Undo {

    /** Restores the connection. */
    void run() throws SQLException;

    /**
     * Whether the end of the transaction restores the connection anyway, as after {@code SET
     * LOCAL}. If so, {@link #run} is called only in a transaction that goes on after the request.
     */
    default boolean impliedByTransactionEnd() {
      return false;
    }
  }
}
