package dev.fresnel.internal.model;

/**
 * Says that a join repeats the route of a self-relation.
 *
 * @param step the route from a row to the next rows
 * @param maxDepth how many steps are taken at most
 * @param includesStart whether the row at which the walk starts is among the results
 */
public record Recursion(JoinPath step, int maxDepth, boolean includesStart) {
  public boolean limited() {
    return maxDepth < Integer.MAX_VALUE;
  }
}
