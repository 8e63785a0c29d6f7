package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.internal.ValueCategory;
import dev.fresnel.processor.source.JavaType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A component of a table type, or of a record that is stored in one. The type of a component that
 * holds a record is JSON, so that nothing compares it as a whole.
 *
 * @param column the column's name, the prefix of an embedded record's columns, or a JSON key
 * @param type it is also nullable if a record around it is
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
    TableMemberModel.Visibility visibility,
    Placement placement,
    Optional<StoredRecord> record)
    implements TableMemberModel {

  /** Where a component is stored. */
  public enum Placement {
    /** In the columns of the table. */
    TABLE,
    /** Under a key of a JSON column. */
    JSON,
    /** Under a key of each element of a JSON array. */
    JSON_ELEMENT
  }

  public boolean isEmbedded() {
    return record.filter(each -> each.layout() == StoredRecord.Layout.EMBEDDED).isPresent();
  }

  public boolean inJson() {
    return placement != Placement.TABLE;
  }

  /** Whether it is exactly one column of the table. */
  public boolean isColumn() {
    return !inJson() && !isEmbedded();
  }

  /** The components of the record that it holds, if it holds one. */
  public List<ColumnModel> parts() {
    return record.map(StoredRecord::parts).orElse(List.of());
  }

  /** This component, followed by its parts at every depth. */
  public Stream<ColumnModel> withParts() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(ColumnModel::withParts));
  }

  /** Whether its own declaration allows null. */
  public boolean declaredNullable() {
    return declared.unwrapped().nullable();
  }

  public LeafType leaf() {
    return type.findLeaf().orElseThrow();
  }

  public boolean array() {
    return type instanceof TypeRef.ListRef;
  }

  /** Whether it can be compared, sorted by and joined on. */
  @Override
  public boolean comparable() {
    return !array()
        && leaf().category() != ValueCategory.OPAQUE
        && !(inJson() && leaf().category() == ValueCategory.DURATION);
  }

  /** The Java type of a value, without any {@code Optional}. */
  public TypeName valueType() {
    TypeName element = record.<TypeName>map(StoredRecord::type).orElse(leaf().java());
    return array() || record.filter(StoredRecord::isList).isPresent()
        ? ParameterizedTypeName.get(ClassName.get(List.class), element)
        : element;
  }
}
