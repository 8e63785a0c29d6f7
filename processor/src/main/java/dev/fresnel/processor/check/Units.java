package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Node;
import dev.fresnel.annotation.Operator;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.WriteOnly;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FilterSortOptions;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.ResolverModel;
import dev.fresnel.processor.model.SchemaRestriction;
import dev.fresnel.processor.model.TableModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.DeclarationFlag;
import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Puts together all that one source type contributes. */
final class Units {
  private final Workspace workspace;
  private final Memo<ClassName, Optional<ClassModel>> units = new Memo<>();

  Units(Workspace workspace) {
    this.workspace = workspace;
  }

  boolean isUnit(JavaClass type) {
    return Hierarchy.kind(type) != Hierarchy.Kind.NONE
        || type.methods().stream()
            .anyMatch(
                method ->
                    Members.hasAny(method, Members.ROOTS)
                        || method.has(Operator.class)
                        || isOutsideField(type, method));
  }

  /**
   * In a type that is no GraphQL type, a {@code @Field} that names no parent may be for its
   * subtypes.
   */
  static boolean isOutsideField(JavaClass holder, JavaMember method) {
    return method.has(Field.class)
        && Members.fieldOwner(method).filter(owner -> !owner.equals(holder.name())).isPresent();
  }

  Optional<ClassModel> get(ClassName name) {
    return units.get(
        name,
        () -> workspace.report.attempt(SourceLocation.of(name), () -> read(workspace.get(name))));
  }

  private ClassModel read(JavaClass source) {
    workspace.access.requireComplete(source, source.location());
    Hierarchy.checkKind(source);
    workspace.access.requireReachable(
        source.name(), source.name().packageName(), source.location());
    List<FieldModel> fields = new ArrayList<>();
    Optional<TypeModel> type =
        switch (Hierarchy.kind(source)) {
          case OBJECT -> Optional.of(object(source, fields));
          case INTERFACE, UNION ->
              Optional.of(
                  new Families(workspace).read(source, heading(source), filterSortOptions(source)));
          case INPUT -> Optional.of(new Inputs(workspace).read(source, heading(source)));
          case SCALAR ->
              Optional.of(
                  new TypeModel.ScalarModel(
                      heading(source), (LeafType.CustomScalar) workspace.leaves.of(source)));
          case NONE -> Optional.empty();
        };
    Planner planner = new Planner(workspace, source.name().packageName());
    Holders holders = new Holders(workspace, source, planner);
    if (source.has(GraphQLType.class) || Hierarchy.isAbstract(source)) {
      workspace.report.check(
          source.location(), () -> fields.addAll(new RootFields(workspace, source).read()));
      if (source.has(Crud.class)) {
        workspace.report.check(
            source.location(), () -> fields.addAll(new CrudFields(planner, source).read()));
      }
    }
    fields.addAll(holders.fields());
    return new ClassModel(source.name(), type, fields, holders.operators(), planner.plan());
  }

  private TypeModel.TypeHeader heading(JavaClass type) {
    boolean named = type.has(GraphQLType.class) || Hierarchy.kind(type) != Hierarchy.Kind.OBJECT;
    return new TypeModel.TypeHeader(
        type.name(),
        named ? Hierarchy.name(type) : type.name().canonicalName(),
        type.docs(),
        workspace.access.restriction(type),
        Federating.directives(type));
  }

  private FilterSortOptions filterSortOptions(JavaClass type) {
    FilterSortOptions filterSortOptions = Access.filterSortOptions(type);
    if (!workspace.hierarchy.isStored(type)) {
      return filterSortOptions;
    }
    Function<Optional<AnnotationInfo>, List<String>> only =
        annotation ->
            annotation
                .flatMap(
                    each ->
                        workspace.report.attempt(
                            type.location(), () -> workspace.listings.offered(each, type)))
                .orElse(List.of());
    return new FilterSortOptions(
        filterSortOptions.searchable(),
        filterSortOptions.sortable(),
        only.apply(type.findAnnotation(SearchBy.class)),
        only.apply(type.findAnnotation(SortBy.class)),
        type.findAnnotation(SortBy.class)
            .filter(annotation -> annotation.flag("random"))
            .isPresent());
  }

  private TypeModel object(JavaClass type, List<FieldModel> fields) {
    TypeModel.TypeHeader heading = heading(type);
    Optional<TableModel> storage =
        workspace.hierarchy.tableOwner(type).map(owner -> new Tables(workspace).read(type, owner));
    boolean exposed = type.has(GraphQLType.class);
    boolean node =
        storage.isPresent()
            && exposed
            && !workspace.hierarchy.lineage(type).stream()
                .flatMap(each -> each.consume(Node.class).stream())
                .toList()
                .isEmpty();
    if (exposed) {
      Fields.Place place = Holders.placeIn(workspace, type, List.of(), type.name().packageName());
      if (node) {
        workspace
            .report
            .attempt(type.location(), () -> globalId(place, type))
            .ifPresent(fields::add);
      }
      fields.addAll(
          workspace.report.mapValid(
              visible(workspace.members.components(type)),
              each -> workspace.fields.component(place, each)));
      fields.addAll(
          workspace.report.mapValid(
              visible(workspace.members.declared(type)),
              each -> workspace.fields.declared(place, each)));
      fields.addAll(
          workspace.report.mapValid(
              visible(workspace.members.methods(type)),
              each -> workspace.fields.written(place, ownMethod(type, each))));
      fields.stream()
          .filter(
              field ->
                  node
                      && field.name().equals("id")
                      && !(field.resolver() instanceof ResolverModel.GlobalIdRead))
          .forEach(field -> workspace.report.add(field.location(), ProblemMessage.NODE_ID));
    }
    List<String> constructor =
        storage
            .flatMap(
                each ->
                    workspace.report.attempt(
                        type.location(), () -> workspace.columns.constructor(type)))
            .orElse(List.of());
    return new TypeModel.ObjectModel(
        heading,
        exposed,
        workspace.access.typeGuards(type),
        workspace.hierarchy.families(type).stream().map(JavaClass::name).toList(),
        storage,
        constructor,
        filterSortOptions(type),
        node,
        new Federating(workspace).entity(type, heading, fields));
  }

  static List<JavaMember> visible(List<JavaMember> members) {
    return members.stream()
        .filter(each -> !each.consumeIfPresent(Hidden.class) && !each.has(WriteOnly.class))
        .toList();
  }

  private Calls.Handler ownMethod(JavaClass type, JavaMember method) {
    method.consume(Field.class);
    ClassName declaring = method.location().type();
    workspace.access.requireComplete(workspace.get(declaring), type.location());
    Calls.Handler handler =
        method.is(DeclarationFlag.STATIC)
            ? new Calls.Handler(MethodCall.Receiver.STATIC, declaring, method)
            : new Calls.Handler(MethodCall.Receiver.PARENT, type.name(), method);
    return workspace.calls.reachable(handler, type.name().packageName(), method.location());
  }

  private FieldModel globalId(Fields.Place place, JavaClass type) {
    if (workspace.columns.key(type).stream()
        .map(ColumnModel::visibility)
        .anyMatch(key -> !key.guards().isEmpty() || key.hasPolicy())) {
      throw new CompileProblem(
          type.location(),
          ProblemMessage.INVALID_VALUE,
          "@Node",
          "a global id shows the key, which is protected here");
    }
    TypeRef id = new TypeRef.LeafRef(BuiltinScalar.STRING.asId(), false);
    return new FieldModel(
        place.home(),
        "id",
        "Node",
        Documentation.of("The global id."),
        List.of(),
        id,
        new ResolverModel.GlobalIdRead(),
        List.of(),
        List.of(),
        Optional.empty(),
        SchemaRestriction.NONE,
        List.of(),
        type.location());
  }
}
