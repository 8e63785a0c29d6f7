package dev.fresnel.processor.model;

import java.util.List;

/** A summary of a relation that takes no parameters, and so is a value of its parent. */
public record AggregateModel(
    String name,
    AggregateFunction function,
    String relation,
    TypeRef.LeafRef type,
    List<MethodCall> scopes,
    TableMemberModel.Visibility visibility)
    implements TableMemberModel {

  /**
   * One value for many rows.
   *
   * @param name the name of its annotation in lower case, which is the runtime's too
   * @param component empty for a count
   */
  public record AggregateFunction(String name, String component) {}
}
