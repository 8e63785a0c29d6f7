package dev.fresnel.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fresnel.annotation.internal.Compiled;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.FederationDirective;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.source.GeneratedNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * The class that is generated for one source type: its description, its resolvers and its facts.
 */
public final class ResolverClass {
  private final ClassModel unit;
  private final CallCode calls = new CallCode(new Constants());
  private final MemberNames members;

  private ResolverClass(ClassModel unit) {
    this.unit = unit;
    this.members = new MemberNames(TypedModel.facets(unit));
  }

  public static TypeSpec of(ClassModel unit, int version, List<String> facts) {
    return new ResolverClass(unit).write(version, facts);
  }

  private TypeSpec write(int version, List<String> facts) {
    ClassName name = GeneratedNames.resolvers(unit.source());
    // The body is written first, since it says which constants must stand before it.
    TypeSpec.Builder draft = TypeSpec.classBuilder(name);
    unit.type().ifPresent(type -> describe(type, draft));
    WriteCode writes = new WriteCode(unit.writes(), calls);
    Optional<TypeSpec> forms = writes.holder();
    Switch fields = new Switch();
    unit.fields()
        .forEach(
            field ->
                fields.add(
                    field.coordinate(), new FieldCode(calls, members, writes).binding(field)));
    Switch operators = new Switch();
    unit.operators()
        .forEach(
            operator ->
                operators.add(
                    operator.name(),
                    CodeBlock.of(
                        "new $T($L,$W(use, request) -> $L)",
                        Rt.CUSTOM_OPERATOR,
                        calls.reader(operator.operand().reader()),
                        calls.invoke(operator.call(), "request"))));
    TypeSpec body = draft.build();

    TypeSpec.Builder spec = Code.holder(name, "The resolvers of {@code $L}.", unit.source());
    calls.constants().addTo(spec);
    spec.addFields(body.fieldSpecs());
    if (unit.storage().isPresent()) {
      table().reach().ifPresent(spec::addStaticBlock);
    }
    if (!fields.isEmpty() || unit.type().orElse(null) instanceof TypeModel.ObjectModel) {
      spec.addMethods(
          fields.methods(lookup("field", Rt.BINDING, "coordinate"), CodeBlock.of("null")));
    }
    if (!operators.isEmpty()) {
      spec.addMethods(
          operators.methods(lookup("operator", Rt.CUSTOM_OPERATOR, "name"), CodeBlock.of("null")));
    }
    forms.ifPresent(spec::addType);
    AnnotationSpec.Builder compiled =
        AnnotationSpec.builder(Compiled.class).addMember("version", "$L", version);
    facts.forEach(fact -> compiled.addMember("facts", "$S", fact));
    return spec.addMethods(body.methodSpecs())
        .addType(
            TypeSpec.interfaceBuilder(GeneratedNames.FACTS)
                .addJavadoc(
                    "What the source says and its class file does not, for later compiles.\n")
                .addAnnotation(compiled.build())
                .build())
        .build();
  }

  private static MethodSpec.Builder lookup(String name, ClassName result, String parameter) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(result)
        .addParameter(String.class, parameter);
  }

  private TableCode table() {
    return new TableCode(
        (TypeModel.ObjectModel) unit.type().orElseThrow(),
        unit.storage().orElseThrow(),
        calls,
        members);
  }

  private void describe(TypeModel type, TypeSpec.Builder spec) {
    if (unit.storage().isPresent()) {
      table().addTo(spec);
    } else if (type instanceof TypeModel.ObjectModel object) {
      CodeBlock made =
          CodeBlock.of(
              "new $T($S)",
              ParameterizedTypeName.get(Rt.OBJECT_TYPE, unit.source()),
              type.header().name());
      spec.addField(
          constant(Rt.OBJECT_TYPE, "TYPE", Code.chain(made, Code.guards(object.guards()))));
      object
          .entity()
          .flatMap(FederationDirective.EntityKey::representation)
          .ifPresent(each -> spec.addField(constant(Rt.INPUT_TYPE, "REPRESENTATION", input(each))));
    } else if (type instanceof TypeModel.AbstractModel family && family.stored()) {
      spec.addField(
          constant(
              Rt.FAMILY, "TYPE", CodeBlock.of("new $T<>($S)", Rt.FAMILY, type.header().name())));
      family.tableMembers().forEach(facet -> spec.addField(shared(facet)));
    } else if (type instanceof TypeModel.ScalarModel scalar) {
      spec.addField(constant(Rt.VALUE_TYPE, "TYPE", calls.constants().scalar(scalar.leaf())));
    } else if (type instanceof TypeModel.InputModel input) {
      spec.addField(constant(Rt.INPUT_TYPE, "TYPE", input(input)));
    }
  }

  /** A public constant of one of the runtime's generic classes, for the unit's source type. */
  private FieldSpec constant(ClassName kind, String name, CodeBlock value) {
    return Code.constant(
        ParameterizedTypeName.get(kind, unit.source()), name, Modifier.PUBLIC, value);
  }

  private CodeBlock input(TypeModel.InputModel input) {
    Map<String, CodeBlock> values = new HashMap<>();
    input
        .fields()
        .forEach(
            field ->
                values.put(
                    field.javaName(), Code.input("values", "get", field.name(), field.declared())));
    input
        .filled()
        .forEach(
            each ->
                values.put(
                    each.name(),
                    Code.wrapped(
                        each.declared(),
                        CodeBlock.of(
                            "values.<$T>filled($S, $L)",
                            each.declared().unwrapped().boxed(),
                            each.name(),
                            calls.rule(each.call())))));
    List<CodeBlock> parts = new ArrayList<>();
    parts.add(
        CodeBlock.of(
            "values -> new $T($L)",
            unit.source(),
            Code.lines(
                input.components().stream()
                    .map(name -> Objects.requireNonNull(values.get(name)))
                    .toList())));
    parts.add(
        CodeBlock.of(
            "value -> new $T[] {$L}",
            Object.class,
            Code.list(
                input.fields().stream()
                    .map(field -> CodeBlock.of("value.$N()", field.javaName()))
                    .toList())));
    input.fields().forEach(field -> parts.add(calls.input(field)));
    CodeBlock object =
        CodeBlock.of("$T.<$T>object($L)", Rt.INPUTS, unit.source(), Code.lines(parts));
    return input
        .validator()
        .map(
            validator -> CodeBlock.of("$L\n$>$>.check($L)$<$<", object, calls.validator(validator)))
        .orElse(object);
  }

  private FieldSpec shared(TableMemberModel facet) {
    CodeBlock made =
        facet instanceof RelationModel
            ? CodeBlock.of("TYPE.relation($S)", facet.name())
            : CodeBlock.of(
                "TYPE.shared($S, $L$L)",
                facet.name(),
                calls.constants().valueType(TypedModel.leaf(facet)),
                facet instanceof ColumnModel column && column.array() ? ".array()" : "");
    TypeName type =
        ParameterizedTypeName.get(
            facet instanceof RelationModel ? Rt.RELATION : Rt.ATTRIBUTE,
            unit.source(),
            TypedModel.valueType(facet));
    return FieldSpec.builder(type, members.internal(facet.name()), Modifier.STATIC, Modifier.FINAL)
        .initializer("$L", made)
        .build();
  }
}
