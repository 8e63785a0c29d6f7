package dev.fresnel.internal.jdbc;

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
  private static final SqlParser NO_PARSER = new NoParser();
  private static final ParsedParameters NO_PARAMETERS = ParsedParameters.positional(0);

  private VerbatimStatements() {}

  /** Configures a query that was created with the statement's text. */
  static void configure(Query query) {
    query
        .getConfig(SqlStatements.class)
        .setTemplateEngine(TemplateEngine.NOP)
        .setTemplateCache(NO_CACHE)
        .setSqlParser(NO_PARSER);
  }

  /** Reports no parameters, since {@link StatementExecution} binds them itself. */
  private record NoParser() implements SqlParser {
    @Override
    public ParsedSql parse(String sql, StatementContext context) {
      return ParsedSql.of(sql, NO_PARAMETERS);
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
