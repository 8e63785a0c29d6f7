package dev.fresnel.processor.emit;

import static dev.fresnel.processor.emit.RuntimeTypeNames.RELATION;
import static dev.fresnel.processor.emit.RuntimeTypeNames.ROWS;
import static dev.fresnel.processor.emit.RuntimeTypeNames.SQL_COLUMN;
import static dev.fresnel.processor.emit.RuntimeTypeNames.TEXT_COLUMN;
import static dev.fresnel.processor.emit.RuntimeTypeNames.TYPE_DEF;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.ComputedModel;
import dev.fresnel.processor.model.DerivedValueModel;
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
      if (member instanceof ComputedModel computed && computed.takesArguments()) {
        spec.addMethod(computedMethod(source, computed, names));
        continue;
      }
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

  /** A computed field that has parameters is a method, and not a constant. */
  private static MethodSpec computedMethod(
      ClassName source, ComputedModel computed, MemberConstantNames names) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(computed.name()).addModifiers(Modifier.PUBLIC, Modifier.STATIC);
    computed
        .arguments()
        .forEach(
            argument ->
                method.addParameter(argument.declared().unwrapped().name(), argument.javaName()));
    CodeBlock value =
        CodeBlock.of(
            "$T.$N.typed(new $T[] {$L})",
            GeneratedNames.resolvers(source),
            names.inResolverClass(computed.name()),
            Object.class,
            CodeBlocks.list(
                computed.arguments().stream()
                    .map(argument -> CodeBlock.of("$N", argument.javaName()))
                    .toList()));
    return javaType(computed).equals(BuiltinScalar.STRING.java())
        ? method
            .returns(ParameterizedTypeName.get(TEXT_COLUMN, source))
            .addStatement("return $T.textColumn($L)", TYPE_DEF, value)
            .build()
        : method
            .returns(ParameterizedTypeName.get(SQL_COLUMN, source, javaType(computed)))
            .addStatement("return $L", value)
            .build();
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
        : ((DerivedValueModel) member).type().leaf();
  }

  /** Returns the Java type of a member's values, or of a relation's rows. */
  static TypeName javaType(TableMemberModel member) {
    if (member instanceof RelationModel relation) {
      return relation.target();
    }
    return member instanceof ColumnModel column ? column.valueType() : leafType(member).java();
  }
}
