package dev.fresnel.processor.model;

import java.util.List;

/** A summary of a relation that takes no parameters, and so is a value of its parent. */
public record Aggregate(
    String name,
    Summary summary,
    String relation,
    Ref.Value type,
    List<Invocation> scopes,
    Facet.Exposure exposure)
    implements Facet {

  /**
   * One value for many rows.
   *
   * @param measure the name of its annotation in lower case, which is the runtime's too
   * @param component empty for a count
   */
  public record Summary(String measure, String component) {}
}
