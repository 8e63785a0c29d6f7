package dev.fresnel.processor.model;

import java.util.List;

/**
 * Says whether a type or member can be used in filters and sorts.
 *
 * @param searchOnly if not empty, the only members in filters, by Java name
 * @param sortOnly the same for sorts
 * @param groupOnly the same for groups
 */
public record FilterSortOptions(
    boolean searchable,
    boolean sortable,
    List<String> searchOnly,
    List<String> sortOnly,
    List<String> groupOnly,
    boolean random) {
  public static FilterSortOptions of(boolean searchable, boolean sortable) {
    return new FilterSortOptions(searchable, sortable, List.of(), List.of(), List.of(), false);
  }

  /** Whether filters or sorts are limited to the members that an annotation names. */
  public boolean offersOnlySome() {
    return !searchOnly.isEmpty() || !sortOnly.isEmpty();
  }
}
