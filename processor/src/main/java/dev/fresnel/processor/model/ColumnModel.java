package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.internal.ValueCategory;
import dev.fresnel.processor.source.JavaType;
import java.util.List;
import java.util.Optional;

/**
 * A component of a table type.
 *
 * @param declared the component's Java type, which may be an {@code Optional} or a list
 * @param owner the roles that {@code @Owner} exempts, if the component has it
 */
public record ColumnModel(
    String name,
    String accessor,
    String column,
    TypeRef type,
    JavaType declared,
    boolean key,
    boolean softDelete,
    Optional<List<String>> owner,
    TableMemberModel.Visibility visibility)
    implements TableMemberModel {

  public LeafType leaf() {
    return type.findLeaf().orElseThrow();
  }

  public boolean array() {
    return type instanceof TypeRef.ListRef;
  }

  /** Whether it can be compared, sorted by and joined on. */
  @Override
  public boolean comparable() {
    return !array() && leaf().category() != ValueCategory.OPAQUE;
  }

  /** The Java type of a value, without any {@code Optional}. */
  public TypeName valueType() {
    return array()
        ? ParameterizedTypeName.get(ClassName.get(List.class), leaf().java())
        : leaf().java();
  }
}
