package dev.fresnel.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.schema.SchemaModel;
import dev.fresnel.processor.source.GeneratedNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The factory that is generated for a root, with the wiring that leads to each resolver. */
public record SchemaClass(SchemaModel schema) {
  /** Each takes a few bytes of a method's 64 KB. */
  private static final int TABLES_PER_METHOD = 2000;

  /**
   * The name of the copy of the SDL that stands beside the class, where no other module's can hide
   * it.
   */
  public String resource() {
    return name().simpleName() + ".graphqls";
  }

  /** The name of the file of the clients' operations, which are separated by NUL. */
  public String operationsResource() {
    return name().simpleName() + ".operations";
  }

  private ClassName name() {
    return GeneratedNames.schema(schema.root());
  }

  public TypeSpec write() {
    TypeSpec.Builder spec =
        Code.holder(name(), "Makes the API of the schema {@code $L}.", schema.root())
            .addMethods(factories())
            .addMethod(sdl())
            .addType(wiring());
    if (!schema.options().operations().isEmpty()) {
      spec.addMethod(operations());
    }
    schema.topics().forEach((field, topic) -> spec.addMethod(topic(field, topic)));
    schema
        .possibleTypes()
        .forEach((family, members) -> spec.addType(typeResolver(family, members)));
    return spec.build();
  }

  /** {@code create} and {@code builder}, which take the same parameters. */
  private List<MethodSpec> factories() {
    NameAllocator names = new NameAllocator();
    List<ParameterSpec> parameters = new ArrayList<>();
    if (schema.database()) {
      parameters.add(ParameterSpec.builder(Rt.JDBI, names.newName("jdbi")).build());
    }
    List<CodeBlock> services = new ArrayList<>();
    for (ClassName service : schema.services()) {
      ParameterSpec parameter =
          ParameterSpec.builder(
                  service, names.newName(NamingRules.lowerCamel(service.simpleName())))
              .build();
      parameters.add(parameter);
      services.add(CodeBlock.of("service($T.class, $N)", service, parameter));
    }
    CodeBlock jdbi =
        schema.database()
            ? CodeBlock.of("$T.requireNonNull(jdbi, $S)", Objects.class, "jdbi")
            : CodeBlock.of("null");
    CodeBlock builder =
        CodeBlock.of(
            "new $T(new $T(), sdl(), $L)", Rt.API_BUILDER, name().nestedClass("Resolvers"), jdbi);
    return List.of(
        factory("create", "The API, with the default settings.", Rt.API, parameters)
            .addStatement(
                "return builder($L).build()",
                Code.list(parameters.stream().map(each -> CodeBlock.of("$N", each)).toList()))
            .build(),
        factory(
                "builder",
                "A builder, for other settings.",
                Rt.API.nestedClass("Builder"),
                parameters)
            .addCode("return $L;\n", Code.chain(builder, services))
            .build());
  }

  private MethodSpec sdl() {
    return factory(
            "sdl",
            "The schema in GraphQL's schema definition language.",
            ClassName.get(String.class),
            List.of())
        .addStatement(
            "return $1T.text($2T.class.getResourceAsStream($3S), $3S)",
            Rt.API_BUILDER,
            name(),
            resource())
        .build();
  }

  private MethodSpec operations() {
    return factory(
            "operations",
            "The texts of the clients' operations, for an allow-list.",
            ParameterizedTypeName.get(Set.class, String.class),
            List.of())
        .addStatement(
            "return $1T.texts($2T.class.getResourceAsStream($3S), $3S)",
            Rt.API_BUILDER,
            name(),
            operationsResource())
        .build();
  }

  private static MethodSpec topic(String field, SchemaModel.TopicModel topic) {
    return factory(
            field + "Topic",
            "Sends events to the subscribers of " + field + ".",
            ParameterizedTypeName.get(Rt.TOPIC, topic.event()),
            List.of(ParameterSpec.builder(Rt.API, "api").build()))
        .addStatement("return $T.of(api, $L)", Rt.TOPICS, Code.subscription(topic.holder(), field))
        .build();
  }

  private static MethodSpec.Builder factory(
      String name, String javadoc, TypeName result, List<ParameterSpec> parameters) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L\n", javadoc)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(result)
        .addParameters(parameters);
  }

  private TypeSpec wiring() {
    Constants constants = new Constants();
    Switch added = new Switch();
    schema.routes().forEach((coordinate, unit) -> added.add(coordinate, field(unit)));
    schema.builtinFields().forEach((coordinate, own) -> added.add(coordinate, own(own)));
    TypeSpec.Builder spec =
        TypeSpec.classBuilder("Resolvers")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(Rt.WIRING)
            .addMethod(
                override("field", Rt.BINDING, "type", "field")
                    .addStatement("return byCoordinate(type + $S + field, type)", ".")
                    .build())
            .addMethods(
                added.methods(
                    helper("byCoordinate", "coordinate", "type"),
                    CodeBlock.of("byType(type, coordinate)")))
            .addMethods(
                choose(
                    schema.types(),
                    (name, type) -> field(type),
                    helper("byType", "type", "coordinate")))
            .addMethods(
                choose(
                    schema.types(),
                    (name, type) -> Code.typeOf(type),
                    override("type", anyOf(Rt.OBJECT_TYPE), "name")))
            .addMethods(tables())
            .addMethods(
                choose(
                    schema.possibleTypes(),
                    (name, members) ->
                        CodeBlock.of("new $T()", name().nestedClass(name + "TypeResolver")),
                    override("abstractType", Rt.ABSTRACT_TYPE, "name")))
            .addMethods(
                choose(
                    schema.scalars(),
                    (name, leaf) -> constants.valueType(leaf),
                    override("scalar", anyOf(Rt.VALUE_TYPE), "name")))
            .addMethods(
                choose(
                    schema.operators(),
                    (name, unit) ->
                        CodeBlock.of("$T.operator(name)", GeneratedNames.resolvers(unit)),
                    override("operator", Rt.CUSTOM_OPERATOR, "name")))
            .addMethod(
                override("syntax", ClassName.get(Schema.Syntax.class))
                    .addStatement("return $T.$L", Schema.Syntax.class, schema.options().syntax())
                    .build())
            .addMethod(
                override("nulls", ClassName.get(Schema.Nulls.class))
                    .addStatement("return $T.$L", Schema.Nulls.class, schema.options().nulls())
                    .build());
    constants.addTo(spec);
    return spec.build();
  }

  private static CodeBlock field(ClassName unit) {
    return CodeBlock.of("$T.field(coordinate)", GeneratedNames.resolvers(unit));
  }

  private CodeBlock own(SchemaModel.BuiltinField field) {
    return switch (field) {
      case NAMESPACE -> CodeBlock.of("$T.namespace()", Rt.FIELDS);
      case MUTATION_NAMESPACE -> CodeBlock.of("$T.namespace().serial()", Rt.FIELDS);
      case NODE -> CodeBlock.of("$T.node()", Rt.GLOBAL_IDS);
      case NODES -> CodeBlock.of("$T.nodes()", Rt.GLOBAL_IDS);
      case ENTITIES ->
          CodeBlock.of(
              "$T.entities($T.ofEntries($L))",
              Rt.ENTITIES,
              Map.class,
              Code.lines(
                  schema.foreignEntities().stream()
                      .map(
                          each ->
                              CodeBlock.of(
                                  "$T.entry($S, $T.REPRESENTATION)",
                                  Map.class,
                                  each.name(),
                                  GeneratedNames.resolvers(each.type())))
                      .toList()));
      case SERVICE -> CodeBlock.of("$T.service()", Rt.ENTITIES);
      case SDL -> CodeBlock.of("$T.sdl($T::sdl)", Rt.ENTITIES, name());
    };
  }

  private List<MethodSpec> tables() {
    List<String> all = schema.tables();
    TypeName names = ParameterizedTypeName.get(List.class, String.class);
    List<MethodSpec> methods = new ArrayList<>();
    for (int from = 0; from == 0 || from < all.size(); from += TABLES_PER_METHOD) {
      int to = from + TABLES_PER_METHOD;
      MethodSpec.Builder method =
          from == 0
              ? override("tables", names)
              : MethodSpec.methodBuilder("tablesFrom" + from)
                  .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                  .returns(names);
      CodeBlock some =
          CodeBlock.of(
              "$T.of($L)", List.class, Code.strings(all.subList(from, Math.min(to, all.size()))));
      methods.add(
          method
              .addCode(
                  to < all.size()
                      ? CodeBlock.of(
                          "return $T.concat($L.stream(), tablesFrom$L().stream()).toList();\n",
                          Stream.class,
                          some,
                          to)
                      : CodeBlock.of("return $L;\n", some))
              .build());
    }
    return methods;
  }

  private static TypeSpec typeResolver(String family, List<SchemaModel.PossibleType> members) {
    MethodSpec.Builder typeOf =
        MethodSpec.methodBuilder("typeOf")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(String.class)
            .addParameter(Object.class, "value");
    members.stream()
        .filter(SchemaModel.PossibleType::matched)
        .sorted(Comparator.comparingInt(SchemaModel.PossibleType::depth).reversed())
        .forEach(
            member ->
                typeOf
                    .beginControlFlow("if (value instanceof $T)", member.type())
                    .addStatement("return $S", member.name())
                    .endControlFlow());
    return TypeSpec.classBuilder(family + "TypeResolver")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .superclass(Rt.ABSTRACT_TYPE)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addCode(
                    "super($L);\n",
                    Code.strings(members.stream().map(SchemaModel.PossibleType::name).toList()))
                .build())
        .addMethod(typeOf.addStatement("return null").build())
        .build();
  }

  private static <V> List<MethodSpec> choose(
      Map<String, V> cases, BiFunction<String, V, CodeBlock> result, MethodSpec.Builder head) {
    Switch choice = new Switch();
    cases.forEach((label, value) -> choice.add(label, result.apply(label, value)));
    return choice.methods(head, CodeBlock.of("null"));
  }

  private static TypeName anyOf(ClassName generic) {
    return ParameterizedTypeName.get(generic, WildcardTypeName.subtypeOf(Object.class));
  }

  private static MethodSpec.Builder override(String name, TypeName result, String... parameters) {
    return strings(
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(result),
        parameters);
  }

  private static MethodSpec.Builder helper(String name, String... parameters) {
    return strings(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Rt.BINDING),
        parameters);
  }

  private static MethodSpec.Builder strings(MethodSpec.Builder method, String... parameters) {
    Arrays.stream(parameters).forEach(parameter -> method.addParameter(String.class, parameter));
    return method;
  }
}
