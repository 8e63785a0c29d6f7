package dev.fresnel.processor.model;

import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.SourceLocation;
import java.util.List;
import java.util.Optional;

/** A column, relation or aggregate of a table type. */
public sealed interface TableMemberModel permits ColumnModel, RelationModel, AggregateModel {

  /** The Java name. */
  String name();

  Visibility visibility();

  /**
   * Describes how a member appears in the schema, and who may see it.
   *
   * @param field its GraphQL name; none if it is hidden
   * @param hasPolicy whether a policy protects it
   */
  record Visibility(
      Optional<String> field,
      Documentation docs,
      List<GuardModel> guards,
      boolean hasPolicy,
      boolean inaccessible,
      SchemaRestriction restriction,
      FilterSortOptions filterSortOptions,
      SourceLocation location) {}
}
