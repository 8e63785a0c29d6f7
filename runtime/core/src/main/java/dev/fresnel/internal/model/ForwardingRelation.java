package dev.fresnel.internal.model;

import dev.fresnel.runtime.query.Relation;

/** Stands for a table's relation. The relations in typed models that 0.1.0 generated extend it. */
public class ForwardingRelation<T, R> extends RelationConditions<T, R> {
  private final TableRelation<T, R> target;

  protected ForwardingRelation(Relation<T, R> target) {
    this((TableRelation<T, R>) target);
  }

  private ForwardingRelation(TableRelation<T, R> target) {
    super(target.owner(), target::in);
    this.target = target;
  }

  @Override
  final String describe() {
    return target.describe();
  }
}
