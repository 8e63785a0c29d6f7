package dev.fresnel.runtime.internal.field;

import dev.fresnel.runtime.internal.model.Alias;
import dev.fresnel.runtime.internal.model.Attribute;
import dev.fresnel.runtime.internal.model.Entity;
import dev.fresnel.runtime.internal.model.Environment;
import dev.fresnel.runtime.internal.model.Statement;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.SqlType;
import dev.fresnel.runtime.internal.value.Kind;
import dev.fresnel.runtime.internal.value.Scalars;

/** The value behind {@code {random: yes}}. */
final class RandomOrder<T> extends Attribute<T, Double> {
  /** No Java name can end like this. */
  static final String NAME = "(random)";

  RandomOrder(Entity<T> entity) {
    super(entity, NAME, Scalars.DOUBLE);
  }

  @Override
  public Expr expr(Statement statement, Alias row) {
    return new Expr(statement.dialect().random(), SqlType.of(Kind.DOUBLE), false);
  }

  @Override
  public boolean secret(Environment environment) {
    return false;
  }
}
