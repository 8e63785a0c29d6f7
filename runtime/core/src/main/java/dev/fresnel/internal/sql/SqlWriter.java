package dev.fresnel.internal.sql;

import java.util.ArrayList;
import java.util.List;

/** Turns one SQL tree into text and a list of parameters. */
public final class SqlWriter {
  private final SqlSyntax syntax;
  private final StringBuilder text = new StringBuilder(256);
  private final List<BoundValue> parameters = new ArrayList<>(4);

  private SqlWriter(SqlSyntax syntax) {
    this.syntax = syntax;
  }

  public static RenderedSql render(Sql tree, SqlSyntax syntax) {
    SqlWriter out = new SqlWriter(syntax).write(tree);
    return new RenderedSql(out.text.toString(), out.parameters);
  }

  SqlSyntax syntax() {
    return syntax;
  }

  boolean hasParameters() {
    return !parameters.isEmpty();
  }

  SqlWriter write(Sql node) {
    node.writeTo(this);
    return this;
  }

  SqlWriter text(String constant) {
    text.append(constant);
    return this;
  }

  SqlWriter text(String constant, int start, int end) {
    text.append(constant, start, end);
    return this;
  }

  void parameter(BoundValue value) {
    text.append('?');
    parameters.add(value);
  }

  SqlWriter list(String separator, List<? extends Sql> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      if (i > 0) {
        text.append(separator);
      }
      nodes.get(i).writeTo(this);
    }
    return this;
  }

  /** Writes a keyword and a list with commas, or nothing if the list is empty. */
  SqlWriter clause(String keyword, List<? extends Sql> nodes) {
    return nodes.isEmpty() ? this : text(keyword).list(", ", nodes);
  }

  /** Writes a WHERE clause, or nothing if the condition always holds. */
  void where(Sql condition) {
    if (!Sql.TRUE.equals(condition)) {
      text(" WHERE ").write(condition);
    }
  }
}
