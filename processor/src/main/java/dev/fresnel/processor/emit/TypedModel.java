package dev.fresnel.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fresnel.processor.model.AggregateModel;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.model.TableModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.source.GeneratedNames;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The class through which the user's code names a stored type's rows, columns and relations. */
public final class TypedModel {
  private TypedModel() {}

  /** Whether a unit has such a class. */
  public static boolean isFor(ClassModel unit) {
    return unit.storage().isPresent()
        || (unit.type().orElse(null) instanceof TypeModel.AbstractModel family && family.stored());
  }

  public static TypeSpec of(ClassModel unit, ClassName name) {
    ClassName source = unit.source();
    MemberNames members = new MemberNames(facets(unit));
    TypeSpec.Builder spec =
        Code.holder(
                name,
                "The rows, columns and relations of {@code $L}, for scopes, rules and typed"
                    + " queries.",
                source)
            .addField(
                Code.constant(
                    ParameterizedTypeName.get(Rt.ROWS, source),
                    "ROWS",
                    Modifier.PUBLIC,
                    Code.typeOf(source)));
    for (TableMemberModel facet : facets(unit)) {
      CodeBlock own =
          CodeBlock.of("$T.$N", GeneratedNames.resolvers(source), members.internal(facet.name()));
      boolean text = valueType(facet).equals(BuiltinScalar.STRING.java());
      TypeName type =
          text
              ? ParameterizedTypeName.get(Rt.TEXT_COLUMN, source)
              : ParameterizedTypeName.get(
                  facet instanceof RelationModel ? Rt.RELATION : Rt.COLUMN,
                  source,
                  valueType(facet));
      spec.addField(
          Code.constant(
              type,
              members.published(facet.name()),
              Modifier.PUBLIC,
              text ? CodeBlock.of("new $T<>($L)", Rt.TEXT_ATTRIBUTE, own) : own));
    }
    return spec.build();
  }

  static List<TableMemberModel> facets(ClassModel unit) {
    return unit.type().orElse(null) instanceof TypeModel.AbstractModel family
        ? family.tableMembers()
        : unit.storage().map(TableModel::tableMembers).orElse(List.of());
  }

  static LeafType leaf(TableMemberModel value) {
    return value instanceof ColumnModel column
        ? column.leaf()
        : ((AggregateModel) value).type().leaf();
  }

  static TypeName valueType(TableMemberModel facet) {
    return facet instanceof RelationModel relation
        ? relation.target()
        : facet instanceof ColumnModel column ? column.valueType() : leaf(facet).java();
  }
}
