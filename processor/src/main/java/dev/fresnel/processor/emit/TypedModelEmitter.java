package dev.fresnel.processor.emit;

import static dev.fresnel.processor.emit.RuntimeTypeNames.RELATION;
import static dev.fresnel.processor.emit.RuntimeTypeNames.ROWS;
import static dev.fresnel.processor.emit.RuntimeTypeNames.SQL_COLUMN;
import static dev.fresnel.processor.emit.RuntimeTypeNames.TEXT_COLUMN;
import static dev.fresnel.processor.emit.RuntimeTypeNames.TYPE_DEF;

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

/** Writes the typed model, such as {@code BookTable}, with which the user's code builds queries. */
public final class TypedModelEmitter {
  private TypedModelEmitter() {}

  /** Only a table type, or an interface of table types, has a typed model. */
  public static boolean appliesTo(ClassModel model) {
    return model.storage().isPresent()
        || (model.type().orElse(null) instanceof TypeModel.AbstractModel type && type.stored());
  }

  public static TypeSpec emit(ClassModel model, ClassName name) {
    ClassName source = model.source();
    MemberConstantNames names = new MemberConstantNames(tableMembers(model));
    TypeSpec.Builder spec =
        CodeBlocks.generatedClass(
                name,
                "The rows, columns and relations of {@code $L}, for scopes, rules and typed"
                    + " queries.",
                source)
            .addField(
                CodeBlocks.constant(
                    ParameterizedTypeName.get(ROWS, source),
                    "ROWS",
                    CodeBlock.of("$L.rows()", CodeBlocks.typeOf(source)),
                    Modifier.PUBLIC));
    for (TableMemberModel member : tableMembers(model)) {
      // An interface's constants already have the types of the query API.
      CodeBlock value =
          CodeBlock.of(
              model.storage().isPresent() ? "$T.$N.typed()" : "$T.$N",
              GeneratedNames.resolvers(source),
              names.inResolverClass(member.name()));
      boolean text = javaType(member).equals(BuiltinScalar.STRING.java());
      TypeName type =
          text
              ? ParameterizedTypeName.get(TEXT_COLUMN, source)
              : ParameterizedTypeName.get(
                  member instanceof RelationModel ? RELATION : SQL_COLUMN,
                  source,
                  javaType(member));
      spec.addField(
          CodeBlocks.constant(
              type,
              names.inTypedModel(member.name()),
              text ? CodeBlock.of("$T.textColumn($L)", TYPE_DEF, value) : value,
              Modifier.PUBLIC));
    }
    return spec.build();
  }

  static List<TableMemberModel> tableMembers(ClassModel model) {
    return model.type().orElse(null) instanceof TypeModel.AbstractModel type
        ? type.tableMembers()
        : model.storage().map(TableModel::tableMembers).orElse(List.of());
  }

  /** Returns the scalar or enum type of a column or aggregate. */
  static LeafType leafType(TableMemberModel member) {
    return member instanceof ColumnModel column
        ? column.leaf()
        : ((AggregateModel) member).type().leaf();
  }

  /** Returns the Java type of a member's values, or of a relation's rows. */
  static TypeName javaType(TableMemberModel member) {
    if (member instanceof RelationModel relation) {
      return relation.target();
    }
    return member instanceof ColumnModel column ? column.valueType() : leafType(member).java();
  }
}
