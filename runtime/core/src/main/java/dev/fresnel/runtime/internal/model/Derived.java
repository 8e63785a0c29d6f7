package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import java.util.ArrayList;
import java.util.List;

/** The select list of a derived table. Its columns are numbered, so no name can be too long. */
public final class Derived {
  private final String alias;
  private final List<Sql> columns = new ArrayList<>();

  public Derived(String alias) {
    this.alias = alias;
  }

  public String alias() {
    return alias;
  }

  /** Adds a value to the select list, and gives it as seen from outside. */
  public Expr expose(Expr value) {
    String name = "c" + columns.size();
    columns.add(new Sql(value.sql().text() + " AS " + name, value.sql().binds()));
    return value.as(Sql.of(alias + "." + name));
  }

  public List<Expr> expose(List<Expr> values) {
    List<Expr> outside = new ArrayList<>(values.size());
    values.forEach(value -> outside.add(expose(value)));
    return outside;
  }

  public Sql columns() {
    return columns.isEmpty() ? Sql.of("1 AS c0") : Sql.join(", ", columns);
  }
}
