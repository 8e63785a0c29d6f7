package dev.fresnel.runtime.internal.sql;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.statement.ParsedParameters;
import org.jdbi.v3.core.statement.ParsedSql;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.SqlLogger;
import org.jdbi.v3.core.statement.SqlParser;
import org.jdbi.v3.core.statement.SqlStatements;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.StatementCustomizer;
import org.jdbi.v3.core.statement.TemplateEngine;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;

/**
 * Runs statements on a handle. JDBI's statement objects add a fifth to a look-up by key, so they
 * are used only where JDBI is set to log statements or to time them out; otherwise the connection
 * is.
 */
final class Statements {

  /** The steps around a statement's execution. */
  interface Run {
    void before(PreparedStatement statement) throws SQLException;

    /** Reads the outcome, and counts the rows that were read or changed. */
    int after(PreparedStatement statement) throws SQLException;
  }

  private record Verbatim(int parameters) implements SqlParser {
    @Override
    public ParsedSql parse(String sql, StatementContext context) {
      return ParsedSql.of(sql, ParsedParameters.positional(parameters));
    }

    @Override
    public String nameParameter(String name, StatementContext context) {
      return name;
    }
  }

  private Statements() {}

  static int run(Handle handle, RenderedSql sql, Run run) throws SQLException {
    SqlStatements settings = handle.getConfig(SqlStatements.class);
    if (settings.getSqlLogger() != SqlLogger.NOP_SQL_LOGGER || settings.getQueryTimeout() != null) {
      return throughJdbi(handle, sql, run);
    }
    try (PreparedStatement statement = handle.getConnection().prepareStatement(sql.text())) {
      List<BoundValue> binds = sql.parameters();
      for (int i = 0; i < binds.size(); i++) {
        binds.get(i).binder().bind(statement, i + 1);
      }
      run.before(statement);
      statement.execute();
      return run.after(statement);
    }
  }

  private static int throughJdbi(Handle handle, RenderedSql sql, Run run) throws SQLException {
    try (Query query = handle.createQuery(sql.text())) {
      query
          .setTemplateEngine(TemplateEngine.NOP)
          .setSqlParser(new Verbatim(sql.parameters().size()));
      for (int i = 0; i < sql.parameters().size(); i++) {
        BoundValue.Binder bind = sql.parameters().get(i).binder();
        query.bind(i, (Argument) (position, statement, context) -> bind.bind(statement, position));
      }
      query.addCustomizer(
          new StatementCustomizer() {
            @Override
            public void beforeExecution(PreparedStatement statement, StatementContext context)
                throws SQLException {
              run.before(statement);
            }
          });
      return query.execute((executed, context) -> run.after(executed.get()));
    } catch (UnableToExecuteStatementException e) {
      if (e.getCause() instanceof SQLException reason) {
        throw reason;
      }
      throw e;
    }
  }
}
