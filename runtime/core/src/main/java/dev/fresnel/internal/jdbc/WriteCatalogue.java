package dev.fresnel.internal.jdbc;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.catalogue.TableName;
import dev.fresnel.internal.catalogue.WriteBehavior;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.Set;

/** Reads the facts about tables that only writes need, and keeps them with their definitions. */
public final class WriteCatalogue {

  /** The facts that all requests of an API share. They expire with their table's definition. */
  static final class Known {
    private final Cache<TableDefinition, WriteBehavior> behaviors =
        Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();
    private final Cache<TableDefinition, Set<TableName>> cascades =
        Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();
  }

  private final ConnectionSource connections;
  private final Known known;

  public WriteCatalogue(ConnectionSource connections) {
    this.connections = connections;
    this.known = connections.router().writeFacts();
  }

  public WriteBehavior behavior(TableDefinition table) {
    WriteBehavior behavior = known.behaviors.getIfPresent(table);
    if (behavior == null) {
      try {
        behavior = connections.dialect().writes().behavior(connection(), table);
      } catch (SQLException e) {
        throw new StatementFailure("describing " + table.identity(), e);
      }
      known.behaviors.put(table, behavior);
    }
    return behavior;
  }

  /** Drops a behaviour that a statement has shown to be stale. */
  public void forget(TableDefinition table) {
    known.behaviors.invalidate(table);
  }

  /** The tables that a delete or update of this one can change, through any number of cascades. */
  public Set<TableName> cascadeTargets(TableDefinition table) {
    Set<TableName> targets = known.cascades.getIfPresent(table);
    if (targets == null) {
      targets = new LinkedHashSet<>();
      try {
        addCascadeTargets(table.identity(), targets);
      } catch (SQLException e) {
        throw new StatementFailure("reading the foreign keys to " + table.identity(), e);
      }
      known.cascades.put(table, targets);
    }
    return targets;
  }

  private void addCascadeTargets(TableName table, Set<TableName> found) throws SQLException {
    for (TableName child : connections.dialect().writes().cascadesTo(connection(), table)) {
      if (found.add(child)) {
        addCascadeTargets(child, found);
      }
    }
  }

  private Connection connection() {
    return connections.lease(false).handle().getConnection();
  }
}
