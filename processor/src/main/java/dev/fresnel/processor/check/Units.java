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
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Offer;
import dev.fresnel.processor.model.Presence;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.Resolution;
import dev.fresnel.processor.model.Storage;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.Unit;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Puts together all that one source type contributes. */
final class Units {
  private final Workspace workspace;
  private final Memo<ClassName, Optional<Unit>> units = new Memo<>();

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

  Optional<Unit> get(ClassName name) {
    return units.get(
        name, () -> workspace.report.attempt(Site.of(name), () -> read(workspace.get(name))));
  }

  private Unit read(JavaClass source) {
    workspace.access.requireComplete(source, source.site());
    Hierarchy.checkKind(source);
    workspace.access.requireReachable(source.name(), source.name().packageName(), source.site());
    List<FieldModel> fields = new ArrayList<>();
    Optional<TypeModel> type =
        switch (Hierarchy.kind(source)) {
          case OBJECT -> Optional.of(object(source, fields));
          case INTERFACE, UNION ->
              Optional.of(new Families(workspace).read(source, heading(source), offer(source)));
          case INPUT -> Optional.of(new Inputs(workspace).read(source, heading(source)));
          case SCALAR ->
              Optional.of(
                  new TypeModel.OfScalar(
                      heading(source), (Leaf.Custom) workspace.leaves.of(source)));
          case NONE -> Optional.empty();
        };
    Planner planner = new Planner(workspace, source.name().packageName());
    Holders holders = new Holders(workspace, source, planner);
    if (source.has(GraphQLType.class) || Hierarchy.isAbstract(source)) {
      workspace.report.check(
          source.site(), () -> fields.addAll(new RootFields(workspace, source).read()));
      if (source.has(Crud.class)) {
        workspace.report.check(
            source.site(), () -> fields.addAll(new CrudFields(planner, source).read()));
      }
    }
    fields.addAll(holders.fields());
    return new Unit(source.name(), type, fields, holders.operators(), planner.plan());
  }

  private TypeModel.Heading heading(JavaClass type) {
    boolean named = type.has(GraphQLType.class) || Hierarchy.kind(type) != Hierarchy.Kind.OBJECT;
    return new TypeModel.Heading(
        type.name(),
        named ? Hierarchy.name(type) : type.name().canonicalName(),
        type.docs(),
        workspace.access.presence(type),
        Federating.directives(type));
  }

  private Offer offer(JavaClass type) {
    Offer offer = Access.offer(type);
    if (!workspace.hierarchy.isStored(type)) {
      return offer;
    }
    Function<Optional<Mark>, List<String>> only =
        mark ->
            mark.flatMap(
                    each ->
                        workspace.report.attempt(
                            type.site(), () -> workspace.listings.offered(each, type)))
                .orElse(List.of());
    return new Offer(
        offer.searchable(),
        offer.sortable(),
        only.apply(type.peek(SearchBy.class)),
        only.apply(type.peek(SortBy.class)),
        type.peek(SortBy.class).filter(mark -> mark.flag("random")).isPresent());
  }

  private TypeModel object(JavaClass type, List<FieldModel> fields) {
    TypeModel.Heading heading = heading(type);
    Optional<Storage> storage =
        workspace.hierarchy.tableOwner(type).map(owner -> new Tables(workspace).read(type, owner));
    boolean exposed = type.has(GraphQLType.class);
    boolean node =
        storage.isPresent()
            && exposed
            && !workspace.hierarchy.lineage(type).stream()
                .flatMap(each -> each.take(Node.class).stream())
                .toList()
                .isEmpty();
    if (exposed) {
      Fields.Place place = Holders.placeIn(workspace, type, List.of(), type.name().packageName());
      if (node) {
        workspace.report.attempt(type.site(), () -> globalId(place, type)).ifPresent(fields::add);
      }
      fields.addAll(
          workspace.report.each(
              visible(workspace.members.components(type)),
              each -> workspace.fields.component(place, each)));
      fields.addAll(
          workspace.report.each(
              visible(workspace.members.declared(type)),
              each -> workspace.fields.declared(place, each)));
      fields.addAll(
          workspace.report.each(
              visible(workspace.members.methods(type)),
              each -> workspace.fields.written(place, ownMethod(type, each))));
      fields.stream()
          .filter(
              field ->
                  node
                      && field.name().equals("id")
                      && !(field.resolution() instanceof Resolution.OfGlobalId))
          .forEach(field -> workspace.report.add(field.site(), Message.NODE_ID));
    }
    List<String> constructor =
        storage
            .flatMap(
                each ->
                    workspace.report.attempt(
                        type.site(), () -> workspace.columns.constructor(type)))
            .orElse(List.of());
    return new TypeModel.OfObject(
        heading,
        exposed,
        workspace.access.typeGuards(type),
        workspace.hierarchy.families(type).stream().map(JavaClass::name).toList(),
        storage,
        constructor,
        offer(type),
        node,
        new Federating(workspace).entity(type, heading, fields));
  }

  static List<JavaMember> visible(List<JavaMember> members) {
    return members.stream()
        .filter(each -> !each.takes(Hidden.class) && !each.has(WriteOnly.class))
        .toList();
  }

  private Calls.Handler ownMethod(JavaClass type, JavaMember method) {
    method.take(Field.class);
    ClassName declaring = method.site().type();
    workspace.access.requireComplete(workspace.get(declaring), type.site());
    Calls.Handler handler =
        method.is(Trait.STATIC)
            ? new Calls.Handler(Invocation.Receiver.STATIC, declaring, method)
            : new Calls.Handler(Invocation.Receiver.PARENT, type.name(), method);
    return workspace.calls.reachable(handler, type.name().packageName(), method.site());
  }

  private FieldModel globalId(Fields.Place place, JavaClass type) {
    if (workspace.columns.key(type).stream()
        .map(StoredColumn::exposure)
        .anyMatch(key -> !key.guards().isEmpty() || key.policed())) {
      throw new Problem(
          type.site(),
          Message.INVALID_VALUE,
          "@Node",
          "a global id shows the key, which is protected here");
    }
    Ref id = new Ref.Value(Builtin.STRING.asId(), false);
    return new FieldModel(
        place.home(),
        "id",
        "Node",
        Docs.of("The global id."),
        List.of(),
        id,
        new Resolution.OfGlobalId(),
        List.of(),
        List.of(),
        Optional.empty(),
        Presence.EVERYWHERE,
        List.of(),
        type.site());
  }
}
