package dev.fresnel.processor.check.write;

import dev.fresnel.annotation.Federation;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Version;
import dev.fresnel.annotation.Writable;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.column.RelationDeclarations;
import dev.fresnel.processor.check.input.ArgumentReader;
import dev.fresnel.processor.check.table.RelationReader;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.SchemaRestriction;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.model.WriteKind;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates the input types of {@code @Crud}, and maps their fields to columns and relations. */
public record CrudInputGenerator(
    ClassLookup classLookup,
    ProblemReport report,
    TypeHierarchy hierarchy,
    MemberFinder memberFinder,
    RelationDeclarations relationDeclarations,
    ColumnReader columnReader,
    RelationReader relationReader,
    ArgumentReader argumentReader,
    WritableColumns writableColumns,
    WritePlanBuilder planBuilder) {

  /** What an input is for. */
  enum Purpose {
    CREATE,
    UPDATE,
    KEYED_UPDATE,
    UPSERT
  }

  /**
   * The id of an input mapping, with its GraphQL type. An input without fields becomes a Boolean.
   */
  record MappedInput(String mapping, TypeRef type) {
    boolean isEmpty() {
      return type instanceof TypeRef.LeafRef value && value.leaf() == BuiltinScalar.BOOLEAN;
    }
  }

  /** An input field, with the mappings that say where its value is written. */
  private record MappedField(
      WritePlan.GeneratedField field, Supplier<List<WritePlan.FieldMapping>> mappings) {}

  private static final TypeRef TRUE = new TypeRef.LeafRef(BuiltinScalar.BOOLEAN, false);

  MappedInput row(
      JavaClass table, Purpose purpose, Optional<WritePlanBuilder.RelationTarget> through) {
    String verb =
        purpose == Purpose.KEYED_UPDATE
            ? "Update"
            : NamingRules.capitalized(NamingRules.fromConstant(purpose.name()));
    String name =
        through.map(CrudInputGenerator::namePrefix).orElse(TypeHierarchy.graphQLName(table))
            + verb
            + "Input";
    List<String> inherited =
        through.map(WritePlanBuilder.RelationTarget::childKey).orElse(List.of());
    List<MappedField> relations =
        relationDeclarations.methods(table).stream()
            .filter(method -> method.has(Writable.class) && !method.has(Hidden.class))
            .filter(
                method ->
                    Collections.disjoint(relationReader.of(table, method).ownerKey(), inherited))
            .flatMap(
                method ->
                    report
                        .attempt(
                            method.location(),
                            () -> relation(table, method, purpose == Purpose.CREATE))
                        .flatMap(each -> each)
                        .stream())
            .toList();
    Set<String> related =
        relationDeclarations.methods(table).stream()
            .filter(method -> method.has(Writable.class))
            .flatMap(method -> relationReader.of(table, method).ownerKey().stream())
            .collect(Collectors.toSet());
    List<MappedField> lines = new ArrayList<>();
    for (JavaMember component : memberFinder.components(table)) {
      if (!inherited.contains(component.name())) {
        column(table, component, purpose, related.contains(component.name())).ifPresent(lines::add);
      }
    }
    lines.addAll(relations);
    through.flatMap(this::link).ifPresent(lines::add);
    return createInput(
        name,
        "The values to "
            + verb.toLowerCase(Locale.ROOT)
            + " a `"
            + TypeHierarchy.graphQLName(table)
            + "` with.",
        table,
        lines);
  }

  /** Returns the key's components as input fields or arguments. */
  List<WritePlan.GeneratedField> key(
      JavaClass table, List<String> inherited, SourceLocation location) {
    return keyColumns(table, inherited).stream()
        .map(
            column ->
                WritePlan.GeneratedField.of(
                    column
                        .visibility()
                        .field()
                        .orElseThrow(
                            () ->
                                new CompileProblem(
                                    location,
                                    ProblemMessage.NOT_WRITABLE,
                                    table,
                                    "its key "
                                        + column.name()
                                        + " is hidden, so no client could name a row")),
                    column.visibility().docs(),
                    column.type()))
        .toList();
  }

  List<WritePlan.FieldMapping> keyMappings(JavaClass table, List<String> inherited) {
    return keyColumns(table, inherited).stream()
        .<WritePlan.FieldMapping>map(
            column ->
                new WritePlan.ColumnMapping(
                    column.visibility().field().orElseThrow(),
                    column.name(),
                    WritePlan.ColumnUse.VALUE))
        .toList();
  }

  private List<ColumnModel> keyColumns(JavaClass table, List<String> inherited) {
    return columnReader.key(table).stream()
        .filter(column -> !inherited.contains(column.name()))
        .toList();
  }

  private MappedInput createInput(
      String name, String description, JavaClass table, List<MappedField> lines) {
    if (lines.isEmpty()) {
      return new MappedInput(planBuilder.emptyMapping(table), TRUE);
    }
    planBuilder.addInputType(
        name, description, lines.stream().map(MappedField::field).toList(), table.location());
    return new MappedInput(
        planBuilder.addMapping(
            name,
            table,
            () -> lines.stream().flatMap(line -> line.mappings().get().stream()).toList()),
        new TypeRef.GeneratedRef(name, false));
  }

  private Optional<MappedField> column(
      JavaClass table, JavaMember component, Purpose purpose, boolean setByRelation) {
    ColumnModel column = columnReader.of(table, component);
    boolean finds =
        (column.key()
                && purpose != Purpose.CREATE
                && purpose != Purpose.UPDATE
                && (purpose != Purpose.UPSERT || column.owner().isEmpty()))
            || (component.has(Version.class) && purpose != Purpose.CREATE);
    if (component.has(Hidden.class)
        || !(finds
            || (WritableColumns.isSettable(component)
                && (!column.key() || purpose == Purpose.CREATE)))) {
      return Optional.empty();
    }
    ArgumentModel input = argumentReader.column(component, column, planBuilder.fromPackage());
    boolean required =
        purpose == Purpose.CREATE
            ? !setByRelation && !writableColumns.isOptional(table, component, column)
            : finds && purpose != Purpose.UPSERT;
    RecordInputGenerator records =
        new RecordInputGenerator(columnReader, argumentReader, planBuilder, table);
    boolean creates = purpose == Purpose.CREATE;
    Optional<TypeRef> type =
        column.record().isPresent()
            ? records.inputType(column, creates)
            : Optional.of(input.type());
    // A key that identifies the row stays accessible, as it does in the arguments of a root field.
    Optional<SourceLocation> inaccessible =
        inaccessible(component).filter(location -> !(finds && column.key()));
    return type.map(
        each ->
            new MappedField(
                WritePlan.GeneratedField.ofColumn(
                    input, each.nullable(!required), creates, inaccessible),
                () ->
                    List.of(
                        column.record().isPresent()
                            ? records.mapping(input.name(), column, false)
                            : new WritePlan.ColumnMapping(
                                input.name(), column.name(), WritePlan.ColumnUse.VALUE))));
  }

  /**
   * Generates the input field of a relation. A polymorphic one has a field for each concrete type,
   * with the operations inside it.
   */
  private Optional<MappedField> relation(JavaClass owner, JavaMember method, boolean creating) {
    RelationModel relation = relationReader.of(owner, method);
    String field = TypeHierarchy.graphQLName(method, method.name());
    List<WritePlanBuilder.RelationTarget> routes =
        hierarchy.concreteTypes(classLookup.get(relation.target())).stream()
            .map(target -> new WritePlanBuilder.RelationTarget(owner, method, relation, target))
            .toList();
    routes.forEach(planBuilder::requireWritable);
    List<Writable.Operation> operations =
        routes.get(0).operations().stream()
            .filter(
                each ->
                    !creating
                        || each == Writable.Operation.CREATE
                        || each == Writable.Operation.CONNECT
                        || each == Writable.Operation.SYNC)
            .toList();
    if (operations.isEmpty()) {
      return Optional.empty();
    }
    String suffix = creating ? "OnCreate" : "OnUpdate";
    String name = TypeHierarchy.graphQLName(owner) + "/" + NamingRules.capitalized(field) + suffix;
    WritePlan.GeneratedField entry =
        new WritePlan.GeneratedField(
            field,
            relation.visibility().docs(),
            new TypeRef.GeneratedRef(name, true),
            Optional.empty(),
            relation.visibility().restriction(),
            Optional.of(relation.target()),
            inaccessible(method));
    return Optional.of(
        new MappedField(
            entry,
            () -> {
              if (relation.polymorphic()) {
                planBuilder.addInputType(
                    name,
                    "Changes to `" + field + "`, by type.",
                    routes.stream().map(through -> byType(through, suffix)).toList(),
                    method.location());
              }
              return routes.stream()
                  .flatMap(
                      through ->
                          actions(
                              through,
                              operations,
                              namePrefix(through) + suffix,
                              relation.polymorphic() ? field + "." + member(through) : field)
                              .stream())
                  .toList();
            }));
  }

  private static WritePlan.GeneratedField byType(
      WritePlanBuilder.RelationTarget through, String suffix) {
    return new WritePlan.GeneratedField(
        member(through),
        Documentation.NONE,
        new TypeRef.GeneratedRef(namePrefix(through) + suffix, true),
        Optional.empty(),
        SchemaRestriction.NONE,
        Optional.of(through.target().name()),
        Optional.empty());
  }

  private static Optional<SourceLocation> inaccessible(JavaMember member) {
    return member.consume(Federation.Inaccessible.class).map(annotation -> member.location());
  }

  private List<WritePlan.FieldMapping> actions(
      WritePlanBuilder.RelationTarget through,
      List<Writable.Operation> operations,
      String name,
      String path) {
    List<WritePlan.GeneratedField> entries = new ArrayList<>();
    List<WritePlan.FieldMapping> slots = new ArrayList<>();
    boolean many = through.relation().many();
    for (Writable.Operation operation : operations) {
      MappedInput item =
          switch (operation) {
            case CREATE -> row(through.target(), Purpose.CREATE, Optional.of(through));
            case UPDATE ->
                row(
                    through.target(),
                    many ? Purpose.KEYED_UPDATE : Purpose.UPDATE,
                    Optional.of(through));
            case UPSERT -> row(through.target(), Purpose.UPSERT, Optional.of(through));
            case CONNECT, SYNC -> keyInput(through, link(through));
            case DISCONNECT, DELETE ->
                many
                    ? keyInput(through, Optional.empty())
                    : new MappedInput(planBuilder.emptyMapping(through.target()), TRUE);
          };
      String field = WriteKind.of(operation).verb();
      entries.add(
          WritePlan.GeneratedField.of(
              field,
              describe(operation, many),
              (many ? new TypeRef.ListRef(item.type(), false) : item.type()).nullable(true)));
      slots.add(
          new WritePlan.RelationMapping(
              path + "." + field,
              through.relation().name(),
              WriteKind.of(operation),
              item.mapping(),
              planBuilder.linkMapping(through)));
    }
    planBuilder.addInputType(
        name,
        "Changes to the related `" + TypeHierarchy.graphQLName(through.target()) + "` rows.",
        entries,
        through.method().location());
    return slots;
  }

  /**
   * Generates the input that identifies a row. It is the key's scalar, unless the key is composite
   * or the link row has values.
   */
  private MappedInput keyInput(
      WritePlanBuilder.RelationTarget through, Optional<MappedField> link) {
    List<WritePlan.GeneratedField> key =
        key(through.target(), through.childKey(), through.method().location());
    List<WritePlan.FieldMapping> slots = keyMappings(through.target(), through.childKey());
    String name = namePrefix(through) + (link.isPresent() ? "Link" : "Key");
    if (key.size() == 1 && link.isEmpty()) {
      return new MappedInput(
          planBuilder.addMapping(name, through.target(), () -> slots), key.get(0).type());
    }
    List<MappedField> lines =
        new ArrayList<>(
            IntStream.range(0, key.size())
                .mapToObj(i -> new MappedField(key.get(i), () -> List.of(slots.get(i))))
                .toList());
    link.ifPresent(lines::add);
    return createInput(
        name,
        "Names a `" + TypeHierarchy.graphQLName(through.target()) + "`.",
        through.target(),
        lines);
  }

  /** Generates the {@code link} field, if the link record has columns that clients may set. */
  private Optional<MappedField> link(WritePlanBuilder.RelationTarget through) {
    return through
        .linkRecord()
        .map(classLookup::get)
        .flatMap(
            record -> {
              RelationModel.LinkTableJoin join =
                  (RelationModel.LinkTableJoin) through.relation().join();
              List<String> ends =
                  Stream.of(join.from(), join.to(), List.of(join.fromType(), join.toType()))
                      .flatMap(List::stream)
                      .toList();
              List<MappedField> values =
                  memberFinder.components(record).stream()
                      .filter(
                          component ->
                              !ends.contains(columnReader.of(record, component).column())
                                  && !component.has(Version.class))
                      .flatMap(
                          component -> column(record, component, Purpose.UPDATE, false).stream())
                      .toList();
              MappedInput made =
                  createInput(
                      namePrefix(through) + "LinkInput",
                      "The values of the link itself.",
                      record,
                      values);
              return made.isEmpty()
                  ? Optional.empty()
                  : Optional.of(
                      new MappedField(
                          WritePlan.GeneratedField.of(
                              "link", "The values of the link itself.", made.type().nullable(true)),
                          () ->
                              List.of(
                                  new WritePlan.InnerObjectMapping("link", made.mapping(), true))));
            });
  }

  private static String member(WritePlanBuilder.RelationTarget through) {
    return NamingRules.lowerCamel(TypeHierarchy.graphQLName(through.target()));
  }

  private static String namePrefix(WritePlanBuilder.RelationTarget through) {
    return TypeHierarchy.graphQLName(through.owner())
        + "/"
        + NamingRules.capitalized(
            TypeHierarchy.graphQLName(through.method(), through.method().name()))
        + (through.relation().polymorphic()
            ? "/" + TypeHierarchy.graphQLName(through.target())
            : "");
  }

  private static String describe(Writable.Operation operation, boolean many) {
    String rows = many ? "rows" : "row";
    return switch (operation) {
      case CREATE -> "Creates the " + rows + ".";
      case UPDATE -> "Changes the related " + rows + ".";
      case UPSERT -> "Changes the related " + rows + ", or creates what is not there.";
      case CONNECT -> "Relates the existing " + rows + ".";
      case DISCONNECT -> "Ends the relation, and keeps the " + rows + ".";
      case DELETE -> "Deletes the related " + rows + ".";
      case SYNC -> "Makes exactly these rows the related ones.";
    };
  }

  /** Holds the collaborators that all instances share. */
  public record Factory(
      ClassLookup classLookup,
      ProblemReport report,
      TypeHierarchy hierarchy,
      MemberFinder memberFinder,
      RelationDeclarations relationDeclarations,
      ColumnReader columnReader,
      RelationReader relationReader,
      ArgumentReader argumentReader,
      WritableColumns writableColumns) {
    CrudInputGenerator create(WritePlanBuilder planBuilder) {
      return new CrudInputGenerator(
          classLookup,
          report,
          hierarchy,
          memberFinder,
          relationDeclarations,
          columnReader,
          relationReader,
          argumentReader,
          writableColumns,
          planBuilder);
    }
  }
}
