package dev.fresnel.processor.emit;

import static dev.fresnel.processor.emit.RuntimeTypeNames.RELATION;
import static dev.fresnel.processor.emit.RuntimeTypeNames.ROWS;
import static dev.fresnel.processor.emit.RuntimeTypeNames.SQL_COLUMN;
import static dev.fresnel.processor.emit.RuntimeTypeNames.TEXT_COLUMN;
import static dev.fresnel.processor.emit.RuntimeTypeNames.TYPE_DEF;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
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
import java.util.stream.Stream;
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
    for (TableMemberModel member : typedMembers(model)) {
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
      spec.addField(constant(source, member, names.inTypedModel(member.name()), value));
    }
    return spec.build();
  }

  /** Declares a member with the type that has the operators for its values. */
  private static FieldSpec constant(
      ClassName source, TableMemberModel member, String name, CodeBlock value) {
    TypeName type =
        ParameterizedTypeName.get(
            member instanceof RelationModel ? RELATION : SQL_COLUMN, source, javaType(member));
    String wrapper = "";
    if (javaType(member).equals(BuiltinScalar.STRING.java())) {
      type = ParameterizedTypeName.get(TEXT_COLUMN, source);
      wrapper = "textColumn";
    } else if (member instanceof ColumnModel column && column.array()) {
      type = ParameterizedTypeName.get(RuntimeTypeNames.LIST_COLUMN, source, column.leaf().java());
      wrapper = "listColumn";
    } else if (member instanceof ColumnModel column
        && column.record().isEmpty()
        && column.leaf() instanceof BuiltinScalar scalar
        && scalar.primary() == BuiltinScalar.JSON) {
      type = ParameterizedTypeName.get(RuntimeTypeNames.DOCUMENT_COLUMN, source, javaType(member));
      wrapper = "documentColumn";
    }
    return CodeBlocks.constant(
        type,
        name,
        wrapper.isEmpty() ? value : CodeBlock.of("$T.$L($L)", TYPE_DEF, wrapper, value),
        Modifier.PUBLIC);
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

  /** The members of a type, followed by the parts of its embedded and JSON records. */
  static List<TableMemberModel> tableMembers(ClassModel model) {
    List<TableMemberModel> own =
        model.type().orElse(null) instanceof TypeModel.AbstractModel type
            ? type.tableMembers()
            : model.storage().map(TableModel::tableMembers).orElse(List.of());
    Stream<ColumnModel> parts =
        own.stream()
            .flatMap(
                member ->
                    member instanceof ColumnModel column
                        ? column.withParts().skip(1)
                        : Stream.empty());
    return Stream.concat(own.stream(), parts).toList();
  }

  /**
   * The members that are one value in SQL, or a relation. A record is there only through its parts.
   */
  static List<TableMemberModel> typedMembers(ClassModel model) {
    return tableMembers(model).stream()
        .filter(
            member ->
                !(member instanceof ColumnModel column)
                    || (column.placement() != ColumnModel.Placement.JSON_ELEMENT
                        && (column.record().isEmpty()
                            || (!column.isEmbedded() && model.storage().isPresent()))))
        .toList();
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
