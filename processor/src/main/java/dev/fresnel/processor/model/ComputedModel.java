package dev.fresnel.processor.model;

import dev.fresnel.annotation.internal.ValueCategory;
import java.util.List;
import java.util.Map;

/**
 * A field that the database computes from the user's SQL.
 *
 * @param sql the SQL by the name of its element in the annotation
 */
public record ComputedModel(
    String name,
    Map<String, String> sql,
    TypeRef.LeafRef type,
    List<ComputedParameter> parameters,
    TableMemberModel.Visibility visibility)
    implements DerivedValueModel, ResolverModel {
  /** A parameter, with the type that its value has after any transformers. */
  public record ComputedParameter(ArgumentModel argument, LeafType bound) {}

  public List<ArgumentModel> arguments() {
    return parameters.stream().map(ComputedParameter::argument).toList();
  }

  @Override
  public boolean comparable() {
    return type.leaf().category() != ValueCategory.OPAQUE;
  }

  @Override
  public boolean takesArguments() {
    return !parameters.isEmpty();
  }
}
