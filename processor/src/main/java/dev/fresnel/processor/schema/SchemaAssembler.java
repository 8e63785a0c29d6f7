package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.processor.check.ModelReader;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.SubscriptionModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.sdl.SdlPrinter;
import dev.fresnel.processor.sdl.SdlType;
import dev.fresnel.processor.sdl.SdlValidator;
import dev.fresnel.processor.source.AnnotationInfo;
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

/** Assembles the schema of one root from the models of its classes. */
public final class SchemaAssembler {
  /** A Java method takes at most 255 parameters. */
  private static final int MAX_SERVICES = 250;

  private final ModelReader modelReader;
  private final ProblemReport report;
  private final SchemaOptions options;
  private final SchemaContents contents;
  private final SdlTypeRegistry registry;
  private final TypeNames names;
  private final SourceLocation rootLocation;
  private final boolean modelIsValid;
  private final LeafTypeGenerator leafTypeGenerator;
  private final InterfaceTypeGenerator.Factory interfaceTypeGeneratorFactory;
  private final SubgraphDirectives subgraphDirectives;
  private final OperatorInputGenerator operatorInputGenerator;
  private final SdlFieldFactory sdlFieldFactory;
  private final GroupTypeGenerator groupTypeGenerator;
  private final RootTypeGenerator rootTypeGenerator;
  private final SubgraphTypeGenerator subgraphTypeGenerator;

  private final JavaClass root;
  private final List<FieldModel> fields = new ArrayList<>();
  private final Map<String, List<FieldModel>> fieldsByType = new HashMap<>();
  private final Map<String, ClassName> routes = new TreeMap<>();

  private SchemaAssembler(
      ModelReader modelReader, JavaClass root, Collection<ClassName> compiled, TypeNames names) {
    this.names = names;
    this.root = root;
    this.modelReader = modelReader;
    AnnotationInfo schema = root.consume(Schema.class).orElseThrow();
    report = modelReader.report();
    rootLocation = root.location();
    options = SchemaOptions.of(schema, modelReader);
    contents = new SchemaContents(modelReader, root.name(), schema.classNames("include"), compiled);
    registry = new SdlTypeRegistry(report, rootLocation, names);
    leafTypeGenerator =
        new LeafTypeGenerator(modelReader, options, contents, registry, rootLocation);
    subgraphDirectives = new SubgraphDirectives(report, options);
    var mutationInputGenerator =
        new MutationInputGenerator(
            report, contents, registry, leafTypeGenerator, subgraphDirectives);
    // After an error, fields are missing from the model. An empty type is then not a new mistake.
    modelIsValid = !report.hasErrors();
    var filterSortFields = new FilterSortFields(contents);
    interfaceTypeGeneratorFactory =
        new InterfaceTypeGenerator.Factory(
            report, contents, registry, modelIsValid, leafTypeGenerator);
    operatorInputGenerator =
        new OperatorInputGenerator(
            report, options, contents, registry, rootLocation, leafTypeGenerator);
    var computedInputGenerator = new ComputedInputGenerator(contents, registry, leafTypeGenerator);
    var recordClauseGenerator =
        new RecordClauseGenerator(
            registry,
            filterSortFields,
            leafTypeGenerator,
            subgraphDirectives,
            operatorInputGenerator);
    var orderInputGenerator =
        new OrderInputGenerator(
            report,
            options,
            contents,
            registry,
            filterSortFields,
            leafTypeGenerator,
            subgraphDirectives,
            computedInputGenerator,
            recordClauseGenerator);
    var paginationTypeGenerator = new PaginationTypeGenerator(registry, subgraphDirectives);
    var whereInputGenerator =
        new WhereInputGenerator(
            report,
            options,
            contents,
            registry,
            filterSortFields,
            subgraphDirectives,
            operatorInputGenerator,
            computedInputGenerator,
            recordClauseGenerator);
    var groupedTypes = new GroupedType.Finder(contents, filterSortFields);
    groupTypeGenerator =
        new GroupTypeGenerator(
            contents,
            registry,
            groupedTypes,
            leafTypeGenerator,
            subgraphDirectives,
            computedInputGenerator);
    var groupInputGenerator =
        new GroupInputGenerator(
            registry,
            groupedTypes,
            leafTypeGenerator,
            subgraphDirectives,
            operatorInputGenerator,
            orderInputGenerator,
            computedInputGenerator);
    sdlFieldFactory =
        new SdlFieldFactory(
            report,
            contents,
            leafTypeGenerator,
            subgraphDirectives,
            mutationInputGenerator,
            orderInputGenerator,
            paginationTypeGenerator,
            whereInputGenerator,
            computedInputGenerator,
            groupTypeGenerator,
            groupInputGenerator);
    rootTypeGenerator =
        new RootTypeGenerator(report, registry, rootLocation, modelIsValid, sdlFieldFactory);
    subgraphTypeGenerator =
        new SubgraphTypeGenerator(
            options, registry, rootLocation, leafTypeGenerator, rootTypeGenerator);
  }

  /** The schema of a root; none if anything is wrong, which is then in the report. */
  public static Optional<SchemaModel> of(
      ClassName root, ModelReader modelReader, Collection<ClassName> compiled) {
    return modelReader
        .report()
        .attempt(
            SourceLocation.of(root),
            () -> {
              JavaClass type = modelReader.classes().get(root);
              TypeNames names = new TypeNames();
              SchemaModel schema =
                  new SchemaAssembler(modelReader, type, compiled, names).assemble();
              // Which names are wanted is known only once the whole schema has been assembled.
              return names.isSettled()
                  ? schema
                  : new SchemaAssembler(modelReader, type, compiled, names.settled()).assemble();
            })
        .filter(schema -> !modelReader.report().hasErrors());
  }

  private SchemaModel assemble() {
    gatherFields();
    operatorInputGenerator.gather();
    List<TypeModel> types =
        contents.included().stream().flatMap(classModel -> classModel.type().stream()).toList();
    // Interfaces are defined from their implementers, so they come last.
    types.stream()
        .sorted(Comparator.comparing(TypeModel.AbstractModel.class::isInstance))
        .forEach(this::declare);
    List<TypeModel.ObjectModel> nodes =
        TypeModel.objects(types).filter(TypeModel.ObjectModel::node).toList();

    List<TypeModel.ObjectModel> entities = subgraphTypeGenerator.define(types);
    rootTypeGenerator.define(fields, !nodes.isEmpty());
    String sdl = print();
    rootTypeGenerator.builtinFields().putAll(groupTypeGenerator.resolvers());
    InputCycleChecker.check(contents, report);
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
    if (!report.hasErrors() && names.isSettled()) {
      SdlValidator.problems(sdl)
          .forEach(problem -> report.add(rootLocation, ProblemMessage.INVALID_SCHEMA, problem));
    }
    List<String> tables = tables();
    boolean database =
        !tables.isEmpty()
            || calls.stream()
                .anyMatch(call -> call.parameters().contains(MethodCall.Injected.HANDLE));
    return new SchemaModel(
        root.name(),
        options,
        sdl,
        objects,
        tables,
        routes,
        rootTypeGenerator.builtinFields(),
        families,
        unmatched(entities.stream().filter(each -> each.storage().isEmpty())),
        leafTypeGenerator.scalars(),
        operators(),
        topics(),
        services,
        database);
  }

  private String print() {
    String description = root.docs().text();
    return options.federation()
        ? SdlPrinter.print(
            description, SubgraphDirectives.LINK, SubgraphDirectives.DIRECTIVES, registry.finish())
        : SdlPrinter.print(description, "", List.of(), registry.finish());
  }

  private List<String> tables() {
    return contents.includedAndBacking().stream()
        .filter(classModel -> classModel.storage().isPresent())
        .map(classModel -> contents.nameOf(classModel.source()))
        .sorted()
        .toList();
  }

  private Map<String, ClassName> operators() {
    Map<String, ClassName> operators = new TreeMap<>();
    operatorInputGenerator
        .custom()
        .forEach((name, operator) -> operators.put(name, operator.call().location().type()));
    return operators;
  }

  /** A type's own fields come before those that other classes add. */
  private void gatherFields() {
    List<FieldModel> added = new ArrayList<>();
    for (ClassModel classModel : contents.included()) {
      for (FieldModel field : contents.fields(classModel)) {
        boolean own =
            field.owner() instanceof FieldOwner.ObjectOwner home
                && home.type().equals(classModel.source());
        (own ? fields : added).add(field);
        if (!own) {
          routes.put(field.coordinate(), classModel.source());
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

  private Map<String, ClassName> objects() {
    Map<String, ClassName> objects = new TreeMap<>();
    for (ClassModel classModel : contents.includedAndBacking()) {
      if (classModel.type().orElse(null) instanceof TypeModel.ObjectModel object) {
        ClassName duplicate = objects.putIfAbsent(object.header().name(), classModel.source());
        if (duplicate != null && !(contents.has(duplicate) && contents.has(classModel.source()))) {
          report.add(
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
                    each instanceof RowQueryModel rowQuery
                            && !(rowQuery.origin() instanceof RowQueryModel.ListMethod)
                        ? Set.of(rowQuery.rows())
                        : Set.of()));
    Map<String, List<SchemaModel.PossibleType>> families = new TreeMap<>();
    for (ClassModel classModel : contents.includedAndBacking()) {
      if (classModel.type().orElse(null) instanceof TypeModel.AbstractModel abstractType) {
        List<TypeModel.ObjectModel> members = contents.members(abstractType);
        for (TypeModel.ObjectModel member : members) {
          if (inSql.contains(classModel.source())
              && !abstractType.members().contains(member.header().source())) {
            report.add(
                member.header().location(),
                ProblemMessage.UNKNOWN_IMPLEMENTER,
                member.header().name(),
                abstractType.header().name(),
                "listed in SQL");
          }
        }
        families.put(
            abstractType.header().name(),
            members.stream()
                .map(member -> member(member, contents.has(classModel.source())))
                .toList());
      }
    }

    return families;
  }

  /** Describes possible types that only the runtime returns, so that no class test is needed. */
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
        modelReader.supertypeCount(type.header().source()),
        matched);
  }

  private Map<String, SchemaModel.TopicModel> topics() {
    Map<String, SchemaModel.TopicModel> topics = new TreeMap<>();
    for (FieldModel field : fields) {
      if (field.resolver() instanceof SubscriptionModel subscription) {
        field.type().findClass().ifPresent(event -> checkReachable(event, field.location()));
        topics.put(
            field.name(),
            new SchemaModel.TopicModel(field.location().type(), subscription.event()));
      }
    }
    return topics;
  }

  private List<MethodCall> calls() {
    List<ArgumentModel> inputs = new ArrayList<>();
    List<MethodCall> calls = new ArrayList<>();
    for (ClassModel classModel : contents.included()) {
      classModel.writes().calls().forEach(calls::add);
      if (classModel.type().orElse(null) instanceof TypeModel.InputModel input) {
        inputs.addAll(contents.present(input.fields()));
        input.filled().forEach(component -> calls.add(component.call()));
        input.validator().ifPresent(calls::add);
      }
    }
    operatorInputGenerator.custom().values().forEach(operator -> inputs.add(operator.operand()));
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
      report.add(
          rootLocation, InvalidValueMessage.TOO_MANY_SERVICES, services.size(), MAX_SERVICES);
    }
    return services;
  }

  /** Reports a type that the schema's class would have to name, and cannot. */
  private void checkReachable(ClassName type, SourceLocation location) {
    report.check(
        location, () -> modelReader.requireAccessible(type, root.name().packageName(), location));
  }
}
