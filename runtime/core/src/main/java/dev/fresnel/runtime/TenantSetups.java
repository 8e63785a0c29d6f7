package dev.fresnel.runtime;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The implementations of {@link TenantSetup} that Fresnel provides. */
final class TenantSetups {
  private static final String POSTGRES = "PostgreSQL";
  private static final int POSTGRES_NAME_BYTES = 63;

  private TenantSetups() {}

  record RowSecurity(String setting) implements TenantSetup {
    @Override
    public Undo prepare(Handle handle, String tenant) throws SQLException {
      String product = product(handle);
      if (!product.equals(POSTGRES)) {
        throw new IllegalStateException("TenantSetup.rowSecurity needs PostgreSQL, not " + product);
      }
      return setLocal(handle.getConnection(), setting, tenant);
    }

    @Override
    public boolean sharesTables() {
      return true;
    }
  }

  record SchemaPerTenant(UnaryOperator<String> schemaOf) implements TenantSetup {
    @Override
    public Undo prepare(Handle handle, String tenant) throws SQLException {
      String schema = Objects.requireNonNull(schemaOf.apply(tenant), "The tenant's schema is null");
      Connection connection = handle.getConnection();
      String product = product(handle);
      return switch (product) {
        case POSTGRES -> setLocal(connection, "search_path", quoted(schema));
        case "H2" -> setSchema(connection, schema);
        case "MariaDB", "MySQL" -> {
          // The driver's options decide whether a database is a catalog or a schema, and it
          // ignores the other setter.
          if (connection.getSchema() != null) {
            yield setSchema(connection, schema);
          }
          String previous =
              Objects.requireNonNull(
                  connection.getCatalog(),
                  "TenantSetup.schema needs a database in the JDBC URL, to switch back to");
          connection.setCatalog(schema);
          yield () -> connection.setCatalog(previous);
        }
        default ->
            throw new IllegalStateException(
                product + " has no schemas. Use Api.Builder.tenantDatabases instead");
      };
    }

    private static Undo setSchema(Connection connection, String schema) throws SQLException {
      String previous = connection.getSchema();
      connection.setSchema(schema);
      return () -> connection.setSchema(previous);
    }

    /** PostgreSQL would shorten a longer name, and two tenants could then share a schema. */
    private static String quoted(String schema) {
      if (schema.getBytes(StandardCharsets.UTF_8).length > POSTGRES_NAME_BYTES) {
        throw new ClientException(
            ErrorCode.BAD_USER_INPUT,
            "The name of a tenant's schema must have at most {0} bytes",
            POSTGRES_NAME_BYTES);
      }
      return '"' + schema.replace("\"", "\"\"") + '"';
    }
  }

  private static String product(Handle handle) throws SQLException {
    return handle.getConnection().getMetaData().getDatabaseProductName();
  }

  private static TenantSetup.Undo setLocal(Connection connection, String name, String value)
      throws SQLException {
    String previous = exchange(connection, name, value);
    return new TenantSetup.Undo() {
      @Override
      public void run() throws SQLException {
        exchange(connection, name, previous);
      }

      @Override
      public boolean impliedByTransactionEnd() {
        return true;
      }
    };
  }

  /** Changes a setting until the transaction ends, and returns its previous value. */
  private static @Nullable String exchange(
      Connection connection, String name, @Nullable String value) throws SQLException {
    try (PreparedStatement statement =
        connection.prepareStatement("SELECT current_setting(?, true), set_config(?, ?, true)")) {
      statement.setString(1, name);
      statement.setString(2, name);
      statement.setString(3, value);
      try (ResultSet row = statement.executeQuery()) {
        row.next();
        return row.getString(1);
      }
    }
  }
}
