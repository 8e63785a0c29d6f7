package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Dialect;
import dev.fresnel.runtime.internal.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The state of writing one statement: fresh aliases, and whether a row rule is being written. */
public final class Statement {
  private final Environment environment;
  private final Dialect dialect;
  private final List<Table<?>> rules = new ArrayList<>(0);
  private int aliases;
  private boolean seesAll;

  public Statement(Environment environment) {
    this.environment = environment;
    this.dialect = environment.session().dialect();
  }

  public Environment environment() {
    return environment;
  }

  public Dialect dialect() {
    return dialect;
  }

  /**
   * A part of this statement that refers to no other. Parts that ask the same have the same text.
   */
  public Statement branch() {
    Statement branch = new Statement(environment);
    branch.seesAll = seesAll;
    return branch;
  }

  public String freshAlias() {
    return "t" + aliases++;
  }

  boolean seesAll() {
    return seesAll;
  }

  /** Writes SQL whose tables have all their rows, or only the viewer's. */
  public <R> R seeing(boolean all, Supplier<R> work) {
    boolean before = seesAll;
    seesAll = all;
    try {
      return work.get();
    } finally {
      seesAll = before;
    }
  }

  Sql insideRule(Table<?> table, Supplier<Sql> work) {
    if (rules.contains(table)) {
      throw new IllegalStateException(
          "The row rules of " + rules + " ask for one another through anyVisible()");
    }
    rules.add(table);
    try {
      return seeing(true, work);
    } finally {
      rules.remove(table);
    }
  }
}
