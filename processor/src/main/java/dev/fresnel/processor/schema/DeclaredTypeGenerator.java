package dev.fresnel.processor.schema;

import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.sdl.SdlType;
import java.util.List;
import java.util.Map;

/**
 * Generates the SDL of the types that the user's classes declare.
 *
 * @param modelIsValid whether the classes were read without errors, so that no field is missing
 * @param fieldsByType the fields of the object types, by the GraphQL name of their type
 */
record DeclaredTypeGenerator(
    ProblemReport report,
    SchemaContents contents,
    SdlTypeRegistry registry,
    boolean modelIsValid,
    LeafTypeGenerator leafTypeGenerator,
    InterfaceTypeGenerator.Factory interfaceTypeGeneratorFactory,
    SubgraphDirectives subgraphDirectives,
    SdlFieldFactory sdlFieldFactory,
    Map<String, List<FieldModel>> fieldsByType) {

  void declare(TypeModel type) {
    TypeModel.TypeHeader header = type.header();
    if (type instanceof TypeModel.ScalarModel scalar) {
      leafTypeGenerator.use(scalar.leaf(), header.location());
    } else if (!(type instanceof TypeModel.ObjectModel object) || object.exposed()) {
      registry.declare(
          header.name(),
          header.source(),
          () -> define(type).withDirective(subgraphDirectives.of(type).strip()));
    }
  }

  private SdlType define(TypeModel type) {
    String name = type.header().name();
    String description = type.header().docs().text();
    if (type instanceof TypeModel.AbstractModel abstractType && !abstractType.union()) {
      return interfaceTypeGeneratorFactory.create(abstractType, fieldsByType).define();
    }
    SdlType definition;
    if (type instanceof TypeModel.AbstractModel union) {
      definition =
          new SdlType(
              SdlType.Keyword.UNION,
              name,
              description,
              contents.members(union).stream().map(member -> member.header().name()).toList(),
              List.of(),
              "");
    } else if (type instanceof TypeModel.InputModel input) {
      definition =
          new SdlType(
              SdlType.Keyword.INPUT,
              name,
              description,
              List.of(),
              sdlFieldFactory.inputs(name, input.fields()),
              input.oneOf() ? " @oneOf" : "");
    } else {
      TypeModel.ObjectModel object = (TypeModel.ObjectModel) type;
      definition =
          new SdlType(
              SdlType.Keyword.TYPE,
              name,
              description,
              contents.interfaceNames(object.supertypes(), object.node()),
              sdlFieldFactory.fields(name, fieldsOf(object)),
              "");
    }
    if (modelIsValid
        && !report.hasErrors()
        && (definition.keyword() == SdlType.Keyword.UNION
                ? definition.related()
                : definition.fields())
            .isEmpty()) {
      throw new CompileProblem(
          type.header().location(),
          ProblemMessage.EMPTY_TYPE,
          name,
          definition.keyword() == SdlType.Keyword.UNION
              ? "Let a @GraphQLType implement it."
              : "Give it a field that is in this schema.");
    }
    return definition;
  }

  /**
   * Returns an object type's fields. It skips those of another class with the same GraphQL name,
   * since that clash is reported once, on the type.
   */
  private List<FieldModel> fieldsOf(TypeModel.ObjectModel object) {
    return fieldsByType.getOrDefault(object.header().name(), List.of()).stream()
        .filter(
            field ->
                field.owner() instanceof FieldOwner.ObjectOwner home
                    && home.type().equals(object.header().source()))
        .toList();
  }
}
