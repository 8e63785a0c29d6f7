package dev.fresnel.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fresnel.processor.model.Aggregate;
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.Facet;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.model.Storage;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.Unit;
import dev.fresnel.processor.source.GeneratedNames;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The class through which the user's code names a stored type's rows, columns and relations. */
public final class TypedModel {
  private TypedModel() {}

  /** Whether a unit has such a class. */
  public static boolean isFor(Unit unit) {
    return unit.storage().isPresent()
        || (unit.type().orElse(null) instanceof TypeModel.OfAbstract family && family.stored());
  }

  public static TypeSpec of(Unit unit, ClassName name) {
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
    for (Facet facet : facets(unit)) {
      CodeBlock own =
          CodeBlock.of("$T.$N", GeneratedNames.resolvers(source), members.internal(facet.name()));
      boolean text = valueType(facet).equals(Builtin.STRING.java());
      TypeName type =
          text
              ? ParameterizedTypeName.get(Rt.TEXT_COLUMN, source)
              : ParameterizedTypeName.get(
                  facet instanceof Relation ? Rt.RELATION : Rt.COLUMN, source, valueType(facet));
      spec.addField(
          Code.constant(
              type,
              members.published(facet.name()),
              Modifier.PUBLIC,
              text ? CodeBlock.of("new $T<>($L)", Rt.TEXT_ATTRIBUTE, own) : own));
    }
    return spec.build();
  }

  static List<Facet> facets(Unit unit) {
    return unit.type().orElse(null) instanceof TypeModel.OfAbstract family
        ? family.facets()
        : unit.storage().map(Storage::facets).orElse(List.of());
  }

  static Leaf leaf(Facet value) {
    return value instanceof StoredColumn column ? column.leaf() : ((Aggregate) value).type().leaf();
  }

  static TypeName valueType(Facet facet) {
    return facet instanceof Relation relation
        ? relation.target()
        : facet instanceof StoredColumn column ? column.valueType() : leaf(facet).java();
  }
}
