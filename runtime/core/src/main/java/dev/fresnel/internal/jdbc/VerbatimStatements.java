package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.RenderedSql;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.cache.JdbiCache;
import org.jdbi.v3.core.cache.JdbiCacheBuilder;
import org.jdbi.v3.core.cache.JdbiCacheLoader;
import org.jdbi.v3.core.statement.ParsedParameters;
import org.jdbi.v3.core.statement.ParsedSql;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.SqlParser;
import org.jdbi.v3.core.statement.SqlStatements;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.TemplateEngine;
import org.jspecify.annotations.Nullable;

/**
 * Creates JDBI statements whose text is sent as it is, without templates or named parameters. JDBI
 * does not reveal which customizers, listeners and exception handlers it has, so no statement may
 * bypass it.
 */
final class VerbatimStatements {
  private static final JdbiCacheBuilder NO_CACHE = new NoCacheBuilder();

  private VerbatimStatements() {}

  /** Configures a query that was created with the statement's text, and binds the values. */
  static void bind(Query query, RenderedSql sql) {
    List<BoundValue> binds = sql.parameters();
    query
        .getConfig(SqlStatements.class)
        .setTemplateEngine(TemplateEngine.NOP)
        .setTemplateCache(NO_CACHE)
        .setSqlParser(new PositionalParser(binds.size()));
    for (int i = 0; i < binds.size(); i++) {
      query.bind(i, new BoundArgument(binds.get(i)));
    }
  }

  private record BoundArgument(BoundValue parameter) implements Argument {
    @Override
    public void apply(int position, PreparedStatement statement, StatementContext context)
        throws SQLException {
      parameter.binder().bind(statement, position);
    }

    /** Hides the value, which loggers and tracers would otherwise record. */
    @Override
    public String toString() {
      return "?";
    }
  }

  private record PositionalParser(int parameters) implements SqlParser {
    @Override
    public ParsedSql parse(String sql, StatementContext context) {
      return ParsedSql.of(sql, ParsedParameters.positional(parameters));
    }

    @Override
    public String nameParameter(String name, StatementContext context) {
      return name;
    }
  }

  /** JDBI's template cache would keep a thousand statements of any size, and evict the user's. */
  private record NoCacheBuilder() implements JdbiCacheBuilder {
    @Override
    public <K, V> JdbiCache<K, V> build() {
      return buildWithLoader(
          key -> {
            throw new IllegalStateException("This cache has no default loader");
          });
    }

    @Override
    public <K, V> JdbiCache<K, V> buildWithLoader(JdbiCacheLoader<K, V> loader) {
      return new NoCache<>(loader);
    }

    @Override
    public JdbiCacheBuilder maxSize(int size) {
      return this;
    }
  }

  private record NoCache<K, V>(JdbiCacheLoader<K, V> defaultLoader) implements JdbiCache<K, V> {
    @Override
    public V get(K key) {
      return defaultLoader.create(key);
    }

    @Override
    public V getWithLoader(K key, JdbiCacheLoader<K, V> loader) {
      return loader.create(key);
    }

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals") // JDBI declares it so
    public <T> @Nullable T getStats() {
      return null;
    }
  }
}
