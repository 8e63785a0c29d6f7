package dev.fresnel.processor.model;

import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.Site;
import java.util.List;
import java.util.Optional;

/** A member of a table type, as filters and sorts see it. */
public sealed interface Facet permits StoredColumn, Relation, Aggregate {

  /** The Java name. */
  String name();

  Exposure exposure();

  /**
   * How a member shows.
   *
   * @param field its GraphQL name; none if it is hidden
   * @param policed whether a policy protects it
   */
  record Exposure(
      Optional<String> field,
      Docs docs,
      List<GuardRule> guards,
      boolean policed,
      boolean inaccessible,
      Presence presence,
      Offer offer,
      Site site) {}
}
