package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.SubscriptionModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.sdl.SdlPrinter;
import dev.fresnel.processor.sdl.SdlType;
import dev.fresnel.processor.sdl.SdlValidator;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.Collection;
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
public final class SchemaAssembler {
  /** A Java method takes at most 255 parameters. */
  private static final int MAX_SERVICES = 250;

  private final Draft draft;
  private final SchemaContents contents;
  private final JavaClass root;
  private final List<FieldModel> fields = new ArrayList<>();
  private final Map<String, List<FieldModel>> fieldsByType = new HashMap<>();
  private final Map<String, ClassName> routes = new TreeMap<>();

  private SchemaAssembler(Workspace workspace, JavaClass root, Collection<ClassName> compiled) {
    this.root = root;
    this.draft = new Draft(workspace, root, root.consume(Schema.class).orElseThrow(), compiled);
    this.contents = draft.contents;
  }

  /** The schema of a root; none if anything is wrong, which is then in the report. */
  public static Optional<SchemaModel> of(
      ClassName root, Workspace workspace, Collection<ClassName> compiled) {
    return workspace
        .report()
        .attempt(
            SourceLocation.of(root),
            () ->
                new SchemaAssembler(workspace, workspace.classes().get(root), compiled).assemble())
        .filter(schema -> !workspace.report().hasErrors());
  }

  private SchemaModel assemble() {
    gatherFields();
    draft.operators.gather();
    List<TypeModel> types =
        contents.included().stream().flatMap(unit -> unit.type().stream()).toList();
    // Interfaces are defined from their implementers, so they come last.
    types.stream()
        .sorted(Comparator.comparing(TypeModel.AbstractModel.class::isInstance))
        .forEach(this::declare);
    List<TypeModel.ObjectModel> nodes =
        TypeModel.objects(types).filter(TypeModel.ObjectModel::node).toList();
    RootTypeGenerator roots = new RootTypeGenerator(draft);
    List<TypeModel.ObjectModel> entities = draft.subgraph.define(types, roots);
    roots.define(fields, !nodes.isEmpty());
    String sdl = print();
    InputCycleChecker.check(contents, draft.report);
    Map<String, List<SchemaModel.PossibleType>> families = possibleTypes();
    Map.of("Node", nodes, "_Entity", entities)
        .forEach(
            (name, members) -> {
              if (!members.isEmpty()) {
                families.put(name, unmatched(members.stream()));
              }
            });
    Map<String, ClassName> objects = objects();
    List<MethodCall> calls = calls();
    List<ClassName> services = services(calls);
    if (!draft.report.hasErrors()) {
      SdlValidator.problems(sdl)
          .forEach(
              problem -> draft.report.add(draft.location, ProblemMessage.INVALID_SCHEMA, problem));
    }
    List<String> tables = tables();
    boolean database =
        !tables.isEmpty()
            || calls.stream()
                .anyMatch(call -> call.parameters().contains(MethodCall.Injected.HANDLE));
    return new SchemaModel(
        root.name(),
        draft.options,
        sdl,
        objects,
        tables,
        routes,
        roots.builtinFields(),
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
        ? SdlPrinter.print(
            description,
            SubgraphDirectives.LINK,
            SubgraphDirectives.DIRECTIVES,
            draft.definitions.finish())
        : SdlPrinter.print(description, "", List.of(), draft.definitions.finish());
  }

  private List<String> tables() {
    return contents.includedAndBacking().stream()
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
        .forEach((name, operator) -> operators.put(name, operator.call().location().type()));
    return operators;
  }

  /** A type's own fields come before those that other classes add. */
  private void gatherFields() {
    List<FieldModel> added = new ArrayList<>();
    for (ClassModel unit : contents.included()) {
      for (FieldModel field : contents.fields(unit)) {
        boolean own =
            field.owner() instanceof FieldOwner.ObjectOwner home
                && home.type().equals(unit.source());
        (own ? fields : added).add(field);
        if (!own) {
          routes.put(field.coordinate(), unit.source());
        }
      }
    }
    fields.addAll(added);
    fields.stream()
        .filter(field -> field.owner() instanceof FieldOwner.ObjectOwner)
        .forEach(
            field ->
                fieldsByType
                    .computeIfAbsent(field.owner().name(), unused -> new ArrayList<>())
                    .add(field));
  }

  private void declare(TypeModel type) {
    TypeModel.TypeHeader heading = type.header();
    if (type instanceof TypeModel.ScalarModel scalar) {
      draft.leaves.use(scalar.leaf(), heading.location());
    } else if (!(type instanceof TypeModel.ObjectModel object) || object.exposed()) {
      draft.definitions.declare(
          heading.name(),
          heading.source(),
          () -> define(type).withDirective(draft.subgraph.of(type).strip()));
    }
  }

  private SdlType define(TypeModel type) {
    String name = type.header().name();
    String description = type.header().docs().text();
    if (type instanceof TypeModel.AbstractModel abstractType && !abstractType.union()) {
      return new InterfaceTypeGenerator(draft, abstractType, fieldsByType).define();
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
              draft.entries.inputs(name, input.fields()),
              input.oneOf() ? " @oneOf" : "");
    } else {
      TypeModel.ObjectModel object = (TypeModel.ObjectModel) type;
      definition =
          new SdlType(
              SdlType.Keyword.TYPE,
              name,
              description,
              InterfaceTypeGenerator.implemented(draft, object.supertypes(), object.node()),
              draft.entries.fields(name, fieldsOf(object)),
              "");
    }
    if (draft.sound
        && !draft.report.hasErrors()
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

  /** Not those of another class with the same name, which is one mistake and not many. */
  private List<FieldModel> fieldsOf(TypeModel.ObjectModel object) {
    return fieldsByType.getOrDefault(object.header().name(), List.of()).stream()
        .filter(
            field ->
                field.owner() instanceof FieldOwner.ObjectOwner home
                    && home.type().equals(object.header().source()))
        .toList();
  }

  private Map<String, ClassName> objects() {
    Map<String, ClassName> objects = new TreeMap<>();
    for (ClassModel unit : contents.includedAndBacking()) {
      if (unit.type().orElse(null) instanceof TypeModel.ObjectModel object) {
        ClassName duplicate = objects.putIfAbsent(object.header().name(), unit.source());
        if (duplicate != null && !(contents.has(duplicate) && contents.has(unit.source()))) {
          draft.report.add(
              object.header().location(),
              ProblemMessage.DUPLICATE_TYPE,
              object.header().name(),
              duplicate.canonicalName());
        }
      }
    }
    return objects;
  }

  private Map<String, List<SchemaModel.PossibleType>> possibleTypes() {
    Set<ClassName> inSql = new HashSet<>();
    fields.stream()
        .map(FieldModel::resolver)
        .forEach(
            each ->
                inSql.addAll(
                    each instanceof RowQueryModel listing
                            && !(listing.origin() instanceof RowQueryModel.ListMethod)
                        ? Set.of(listing.rows())
                        : Set.of()));
    Map<String, List<SchemaModel.PossibleType>> families = new TreeMap<>();
    for (ClassModel unit : contents.includedAndBacking()) {
      if (unit.type().orElse(null) instanceof TypeModel.AbstractModel abstractType) {
        List<TypeModel.ObjectModel> members = contents.members(abstractType);
        for (TypeModel.ObjectModel member : members) {
          if (inSql.contains(unit.source())
              && !abstractType.members().contains(member.header().source())) {
            draft.report.add(
                member.header().location(),
                ProblemMessage.UNKNOWN_IMPLEMENTER,
                member.header().name(),
                abstractType.header().name(),
                "listed in SQL");
          }
        }
        families.put(
            abstractType.header().name(),
            members.stream().map(member -> member(member, contents.has(unit.source()))).toList());
      }
    }

    return families;
  }

  /** Members that only the runtime returns, which knows their types without a test. */
  private List<SchemaModel.PossibleType> unmatched(Stream<TypeModel.ObjectModel> types) {
    return types.map(each -> member(each, false)).toList();
  }

  private SchemaModel.PossibleType member(TypeModel.ObjectModel type, boolean matched) {
    if (matched) {
      checkReachable(type.header().source(), type.header().location());
    }
    return new SchemaModel.PossibleType(
        type.header().name(),
        type.header().source(),
        draft.workspace.ancestry(type.header().source()),
        matched);
  }

  private Map<String, SchemaModel.TopicModel> topics() {
    Map<String, SchemaModel.TopicModel> topics = new TreeMap<>();
    for (FieldModel field : fields) {
      if (field.resolver() instanceof SubscriptionModel subscribing) {
        field.type().findClass().ifPresent(event -> checkReachable(event, field.location()));
        topics.put(
            field.name(), new SchemaModel.TopicModel(field.location().type(), subscribing.event()));
      }
    }
    return topics;
  }

  private List<MethodCall> calls() {
    List<ArgumentModel> inputs = new ArrayList<>();
    List<MethodCall> calls = new ArrayList<>();
    for (ClassModel unit : contents.included()) {
      unit.writes().calls().forEach(calls::add);
      if (unit.type().orElse(null) instanceof TypeModel.InputModel input) {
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

  private List<ClassName> services(List<MethodCall> calls) {
    List<ClassName> services =
        calls.stream()
            .filter(call -> call.receiver() == MethodCall.Receiver.SUPPLIED)
            .map(MethodCall::owner)
            .distinct()
            .sorted(
                Comparator.comparing(ClassName::simpleName)
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    services.forEach(service -> checkReachable(service, SourceLocation.of(service)));
    if (services.size() > MAX_SERVICES) {
      draft.report.add(
          draft.location,
          ProblemMessage.INVALID_VALUE,
          "@Schema",
          "its factory would take "
              + services.size()
              + " instances, and a Java method takes at most "
              + MAX_SERVICES
              + "; merge classes, or make methods static");
    }
    return services;
  }

  /** Reports a type that the schema's class would have to name, and cannot. */
  private void checkReachable(ClassName type, SourceLocation location) {
    draft.report.check(
        location,
        () -> draft.workspace.requireAccessible(type, root.name().packageName(), location));
  }
}
