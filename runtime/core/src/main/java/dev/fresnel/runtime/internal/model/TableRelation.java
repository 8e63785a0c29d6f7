package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.RelationDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class TableRelation<T, R> extends dev.fresnel.internal.model.ForwardingRelation<T, R> {
  private final RelationDef<T, R> def;

  TableRelation(RelationDef<T, R> def) {
    super(def.typed());
    this.def = def;
  }

  public RelationDef<T, R> def() {
    return def;
  }

  public TableRelation<T, R> toMany() {
    def.toMany();
    return this;
  }

  public TableRelation<T, R> orderBy(String... clauses) {
    def.orderBy(clauses);
    return this;
  }

  public TableRelation<T, R> scope(Table.Rule scope) {
    def.scope(scope.def());
    return this;
  }
}
