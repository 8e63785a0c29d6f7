package dev.fresnel.processor.model;

import java.util.List;
import java.util.Map;

/**
 * The write rules that a table type carries in its own generated class. They matter to a
 * many-to-many relation that writes the same table and was compiled without seeing the type.
 *
 * @param guards the write guards by component; those of the type are under the empty name
 * @param hasPolicy whether the type has a policy, which such a relation cannot call
 * @param unapplied the names of the other annotations that such a relation cannot obey
 */
public record LinkWriteRules(
    Map<String, List<GuardModel>> guards, boolean hasPolicy, List<String> unapplied) {

  public boolean isEmpty() {
    return guards.isEmpty() && !hasPolicy && unapplied.isEmpty();
  }
}
