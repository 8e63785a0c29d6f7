package dev.fresnel.processor.model;

/** A member of a table type that has one value for each row, and is not stored. */
public sealed interface DerivedValueModel extends TableMemberModel
    permits AggregateModel, ComputedModel {
  TypeRef.LeafRef type();
}
