package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Home;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Listing;
import dev.fresnel.processor.model.Subscribing;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.Unit;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.sdl.Definition;
import dev.fresnel.processor.sdl.Printer;
import dev.fresnel.processor.sdl.Validation;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Puts one root's schema together. */
public final class Assembly {
  /** A Java method takes at most 255 parameters. */
  private static final int MOST_SERVICES = 250;

  private final Draft draft;
  private final Contents contents;
  private final JavaClass root;
  private final List<FieldModel> fields = new ArrayList<>();
  private final Map<String, List<FieldModel>> fieldsByType = new HashMap<>();
  private final Map<String, ClassName> routes = new TreeMap<>();

  private Assembly(Workspace workspace, JavaClass root) {
    this.root = root;
    this.draft = new Draft(workspace, root, root.take(Schema.class).orElseThrow());
    this.contents = draft.contents;
  }

  /** The schema of a root; none if anything is wrong, which is then in the report. */
  public static Optional<SchemaModel> of(ClassName root, Workspace workspace) {
    return workspace
        .report()
        .attempt(
            Site.of(root), () -> new Assembly(workspace, workspace.classes().get(root)).assemble())
        .filter(schema -> !workspace.report().hasErrors());
  }

  private SchemaModel assemble() {
    gatherFields();
    draft.operators.gather();
    List<TypeModel> types =
        contents.shown().stream().flatMap(unit -> unit.type().stream()).toList();
    // Interfaces are defined from their implementers, so they come last.
    types.stream()
        .sorted(Comparator.comparing(TypeModel.OfAbstract.class::isInstance))
        .forEach(this::declare);
    List<TypeModel.OfObject> nodes =
        TypeModel.objects(types).filter(TypeModel.OfObject::node).toList();
    Roots roots = new Roots(draft);
    List<TypeModel.OfObject> entities = draft.subgraph.define(types, roots);
    roots.define(fields, !nodes.isEmpty());
    String sdl = print();
    InputCycles.check(contents, draft.report);
    Map<String, List<SchemaModel.Member>> families = families();
    Map.of("Node", nodes, "_Entity", entities)
        .forEach(
            (name, members) -> {
              if (!members.isEmpty()) {
                families.put(name, unmatched(members.stream()));
              }
            });
    Map<String, ClassName> objects = objects();
    List<Invocation> calls = calls();
    List<ClassName> services = services(calls);
    if (!draft.report.hasErrors()) {
      Validation.problems(sdl)
          .forEach(problem -> draft.report.add(draft.site, Message.INVALID_SCHEMA, problem));
    }
    List<String> tables = tables();
    boolean database =
        !tables.isEmpty()
            || calls.stream()
                .anyMatch(call -> call.parameters().contains(Invocation.Ambient.HANDLE));
    return new SchemaModel(
        root.name(),
        draft.options,
        sdl,
        objects,
        tables,
        routes,
        roots.own(),
        families,
        unmatched(entities.stream().filter(each -> each.storage().isEmpty())),
        draft.leaves.scalars(),
        operators(),
        topics(),
        services,
        database);
  }

  private String print() {
    String description = root.docs().text();
    return draft.options.federation()
        ? Printer.print(description, Subgraph.LINK, Subgraph.DIRECTIVES, draft.definitions.finish())
        : Printer.print(description, "", List.of(), draft.definitions.finish());
  }

  private List<String> tables() {
    return contents.all().stream()
        .filter(unit -> unit.storage().isPresent())
        .map(unit -> draft.nameOf(unit.source()))
        .sorted()
        .toList();
  }

  private Map<String, ClassName> operators() {
    Map<String, ClassName> operators = new TreeMap<>();
    draft
        .operators
        .custom()
        .forEach((name, operator) -> operators.put(name, operator.call().site().type()));
    return operators;
  }

  /** A type's own fields come before those that other classes add. */
  private void gatherFields() {
    List<FieldModel> added = new ArrayList<>();
    for (Unit unit : contents.shown()) {
      for (FieldModel field : contents.fields(unit)) {
        boolean own = field.home() instanceof Home.OfType home && home.type().equals(unit.source());
        (own ? fields : added).add(field);
        if (!own) {
          routes.put(field.coordinate(), unit.source());
        }
      }
    }
    fields.addAll(added);
    fields.stream()
        .filter(field -> field.home() instanceof Home.OfType)
        .forEach(
            field ->
                fieldsByType
                    .computeIfAbsent(field.home().name(), unused -> new ArrayList<>())
                    .add(field));
  }

  private void declare(TypeModel type) {
    TypeModel.Heading heading = type.heading();
    if (type instanceof TypeModel.OfScalar scalar) {
      draft.leaves.use(scalar.leaf(), heading.site());
    } else if (!(type instanceof TypeModel.OfObject object) || object.exposed()) {
      draft.definitions.declare(
          heading.name(),
          heading.source(),
          () -> define(type).with(draft.subgraph.of(type).strip()));
    }
  }

  private Definition define(TypeModel type) {
    String name = type.heading().name();
    String description = type.heading().docs().text();
    if (type instanceof TypeModel.OfAbstract family && !family.union()) {
      return new Interfaces(draft, family, fieldsByType).define();
    }
    Definition definition;
    if (type instanceof TypeModel.OfAbstract union) {
      definition =
          new Definition(
              Definition.Kind.UNION,
              name,
              description,
              contents.members(union).stream().map(member -> member.heading().name()).toList(),
              List.of(),
              "");
    } else if (type instanceof TypeModel.OfInput input) {
      definition =
          new Definition(
              Definition.Kind.INPUT,
              name,
              description,
              List.of(),
              draft.entries.inputs(name, input.fields()),
              input.oneOf() ? " @oneOf" : "");
    } else {
      TypeModel.OfObject object = (TypeModel.OfObject) type;
      definition =
          new Definition(
              Definition.Kind.TYPE,
              name,
              description,
              Interfaces.implemented(draft, object.supertypes(), object.node()),
              draft.entries.fields(name, fieldsOf(object)),
              "");
    }
    if (draft.sound
        && !draft.report.hasErrors()
        && (definition.kind() == Definition.Kind.UNION
                ? definition.related()
                : definition.entries())
            .isEmpty()) {
      throw new Problem(
          type.heading().site(),
          Message.EMPTY_TYPE,
          name,
          definition.kind() == Definition.Kind.UNION
              ? "Let a @GraphQLType implement it."
              : "Give it a field that is in this schema.");
    }
    return definition;
  }

  /** Not those of another class with the same name, which is one mistake and not many. */
  private List<FieldModel> fieldsOf(TypeModel.OfObject object) {
    return fieldsByType.getOrDefault(object.heading().name(), List.of()).stream()
        .filter(
            field ->
                field.home() instanceof Home.OfType home
                    && home.type().equals(object.heading().source()))
        .toList();
  }

  private Map<String, ClassName> objects() {
    Map<String, ClassName> objects = new TreeMap<>();
    for (Unit unit : contents.all()) {
      if (unit.type().orElse(null) instanceof TypeModel.OfObject object) {
        ClassName twin = objects.putIfAbsent(object.heading().name(), unit.source());
        if (twin != null && !(contents.has(twin) && contents.has(unit.source()))) {
          draft.report.add(
              object.heading().site(),
              Message.DUPLICATE_TYPE,
              object.heading().name(),
              twin.canonicalName());
        }
      }
    }
    return objects;
  }

  private Map<String, List<SchemaModel.Member>> families() {
    Set<ClassName> inSql = new HashSet<>();
    fields.stream()
        .map(FieldModel::resolution)
        .forEach(
            each ->
                inSql.addAll(
                    each instanceof Listing listing
                            && !(listing.origin() instanceof Listing.Returned)
                        ? Set.of(listing.rows())
                        : Set.of()));
    Map<String, List<SchemaModel.Member>> families = new TreeMap<>();
    for (Unit unit : contents.all()) {
      if (unit.type().orElse(null) instanceof TypeModel.OfAbstract family) {
        List<TypeModel.OfObject> members = contents.members(family);
        for (TypeModel.OfObject member : members) {
          if (inSql.contains(unit.source())
              && !family.members().contains(member.heading().source())) {
            draft.report.add(
                member.heading().site(),
                Message.UNKNOWN_IMPLEMENTER,
                member.heading().name(),
                family.heading().name(),
                "listed in SQL");
          }
        }
        families.put(
            family.heading().name(),
            members.stream().map(member -> member(member, contents.has(unit.source()))).toList());
      }
    }

    return families;
  }

  /** Members that only the runtime returns, which knows their types without a test. */
  private List<SchemaModel.Member> unmatched(Stream<TypeModel.OfObject> types) {
    return types.map(each -> member(each, false)).toList();
  }

  private SchemaModel.Member member(TypeModel.OfObject type, boolean matched) {
    if (matched) {
      checkReachable(type.heading().source(), type.heading().site());
    }
    return new SchemaModel.Member(
        type.heading().name(),
        type.heading().source(),
        draft.workspace.ancestry(type.heading().source()),
        matched);
  }

  private Map<String, SchemaModel.Topic> topics() {
    Map<String, SchemaModel.Topic> topics = new TreeMap<>();
    for (FieldModel field : fields) {
      if (field.resolution() instanceof Subscribing subscribing) {
        field.type().findClass().ifPresent(event -> checkReachable(event, field.site()));
        topics.put(field.name(), new SchemaModel.Topic(field.site().type(), subscribing.event()));
      }
    }
    return topics;
  }

  private List<Invocation> calls() {
    List<Argument> inputs = new ArrayList<>();
    List<Invocation> calls = new ArrayList<>();
    for (Unit unit : contents.shown()) {
      unit.writes().calls().forEach(calls::add);
      if (unit.type().orElse(null) instanceof TypeModel.OfInput input) {
        inputs.addAll(contents.present(input.fields()));
        input.filled().forEach(component -> calls.add(component.call()));
        input.validator().ifPresent(calls::add);
      }
    }
    draft.operators.custom().values().forEach(operator -> inputs.add(operator.operand()));
    return Stream.of(
            calls.stream(),
            fields.stream().flatMap(FieldModel::calls),
            inputs.stream().flatMap(input -> input.reader().calls()))
        .flatMap(each -> each)
        .toList();
  }

  private List<ClassName> services(List<Invocation> calls) {
    List<ClassName> services =
        calls.stream()
            .filter(call -> call.receiver() == Invocation.Receiver.GIVEN)
            .map(Invocation::owner)
            .distinct()
            .sorted(
                Comparator.comparing(ClassName::simpleName)
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    services.forEach(service -> checkReachable(service, Site.of(service)));
    if (services.size() > MOST_SERVICES) {
      draft.report.add(
          draft.site,
          Message.INVALID_VALUE,
          "@Schema",
          "its factory would take "
              + services.size()
              + " instances, and a Java method takes at most "
              + MOST_SERVICES
              + "; merge classes, or make methods static");
    }
    return services;
  }

  /** Reports a type that the schema's class would have to name, and cannot. */
  private void checkReachable(ClassName type, Site site) {
    draft.report.check(
        site, () -> draft.workspace.requireAccessible(type, root.name().packageName(), site));
  }
}
