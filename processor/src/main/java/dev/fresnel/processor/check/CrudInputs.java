package dev.fresnel.processor.check;

import dev.fresnel.annotation.Federation;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Version;
import dev.fresnel.annotation.Writable;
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

/** Generates the input types of {@code @Crud}, with their forms. */
record CrudInputs(Planner planner) {

  /** What an input is for. */
  enum Purpose {
    CREATE,
    UPDATE,
    KEYED_UPDATE,
    UPSERT
  }

  /** A form with the GraphQL type of its items; Boolean if it has no fields. */
  record Made(String form, TypeRef type) {
    boolean isEmpty() {
      return type instanceof TypeRef.LeafRef value && value.leaf() == BuiltinScalar.BOOLEAN;
    }
  }

  /** One field, in the form and in the schema. */
  private record Line(
      WritePlan.GeneratedField entry, Supplier<List<WritePlan.FieldMapping>> slots) {}

  private static final TypeRef TRUE = new TypeRef.LeafRef(BuiltinScalar.BOOLEAN, false);

  private Workspace workspace() {
    return planner.workspace();
  }

  Made row(JavaClass table, Purpose purpose, Optional<Planner.Via> via) {
    String verb =
        purpose == Purpose.KEYED_UPDATE
            ? "Update"
            : NamingRules.capitalized(NamingRules.fromConstant(purpose.name()));
    String name = via.map(CrudInputs::stem).orElse(Hierarchy.name(table)) + verb + "Input";
    List<String> inherited = via.map(Planner.Via::childKey).orElse(List.of());
    List<Line> relations =
        workspace().relations.methods(table).stream()
            .filter(method -> method.has(Writable.class) && !method.has(Hidden.class))
            .filter(
                method ->
                    Collections.disjoint(
                        Planner.ownKey(workspace().relations.of(table, method)), inherited))
            .flatMap(
                method ->
                    workspace()
                        .report
                        .attempt(
                            method.location(),
                            () -> relation(table, method, purpose == Purpose.CREATE))
                        .flatMap(each -> each)
                        .stream())
            .toList();
    Set<String> related =
        workspace().relations.methods(table).stream()
            .filter(method -> method.has(Writable.class))
            .flatMap(method -> Planner.ownKey(workspace().relations.of(table, method)).stream())
            .collect(Collectors.toSet());
    List<Line> lines = new ArrayList<>();
    for (JavaMember component : workspace().members.components(table)) {
      if (!inherited.contains(component.name())) {
        column(table, component, purpose, related.contains(component.name())).ifPresent(lines::add);
      }
    }
    lines.addAll(relations);
    via.flatMap(this::link).ifPresent(lines::add);
    return made(
        name,
        "The values to "
            + verb.toLowerCase(Locale.ROOT)
            + " a `"
            + Hierarchy.name(table)
            + "` with.",
        table,
        lines);
  }

  /** The key's fields, as those of an input or as arguments. */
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

  List<WritePlan.FieldMapping> keySlots(JavaClass table, List<String> inherited) {
    return keyColumns(table, inherited).stream()
        .<WritePlan.FieldMapping>map(
            column ->
                new WritePlan.ColumnMapping(
                    column.visibility().field().orElseThrow(), column.name(), false))
        .toList();
  }

  private List<ColumnModel> keyColumns(JavaClass table, List<String> inherited) {
    return workspace().columns.key(table).stream()
        .filter(column -> !inherited.contains(column.name()))
        .toList();
  }

  private Made made(String name, String description, JavaClass table, List<Line> lines) {
    if (lines.isEmpty()) {
      return new Made(planner.bare(table), TRUE);
    }
    planner.shape(name, description, lines.stream().map(Line::entry).toList(), table.location());
    return new Made(
        planner.form(
            name,
            table,
            () -> lines.stream().flatMap(line -> line.slots().get().stream()).toList()),
        new TypeRef.GeneratedRef(name, false));
  }

  private Optional<Line> column(
      JavaClass table, JavaMember component, Purpose purpose, boolean setByRelation) {
    ColumnModel column = workspace().columns.of(table, component);
    boolean finds =
        (column.key()
                && purpose != Purpose.CREATE
                && purpose != Purpose.UPDATE
                && (purpose != Purpose.UPSERT || column.owner().isEmpty()))
            || (component.has(Version.class) && purpose != Purpose.CREATE);
    if (component.has(Hidden.class)
        || !(finds
            || (WriteRules.isSettable(component)
                && (!column.key() || purpose == Purpose.CREATE)))) {
      return Optional.empty();
    }
    ArgumentModel input = workspace().arguments.column(component, column, planner.from());
    boolean required =
        purpose == Purpose.CREATE
            ? !setByRelation && !WriteRules.isOptional(table, component, column, workspace())
            : finds && purpose != Purpose.UPSERT;
    Optional<ArgumentModel> withDefault =
        Optional.of(input)
            .filter(each -> purpose == Purpose.CREATE && each.defaultValue().isPresent());
    // A required field cannot be deprecated.
    Documentation docs =
        required && withDefault.isEmpty() ? Documentation.of(input.docs().text()) : input.docs();
    WritePlan.GeneratedField entry =
        new WritePlan.GeneratedField(
            input.name(),
            docs,
            input.type().nullable(!required),
            withDefault,
            input.restriction(),
            Optional.empty(),
            // A key that names the row stays, as it does among the arguments of a root field.
            inaccessible(component).filter(location -> !(finds && column.key())));
    return Optional.of(
        new Line(
            entry, () -> List.of(new WritePlan.ColumnMapping(input.name(), column.name(), false))));
  }

  /** A relation to several types has a field for each, and its actions below that. */
  private Optional<Line> relation(JavaClass owner, JavaMember method, boolean creating) {
    RelationModel relation = workspace().relations.of(owner, method);
    String field = Hierarchy.name(method, method.name());
    List<Planner.Via> routes =
        workspace().hierarchy.concrete(workspace().get(relation.target())).stream()
            .map(target -> new Planner.Via(owner, method, relation, target))
            .toList();
    routes.forEach(planner::requireWritable);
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
    String name = Hierarchy.name(owner) + NamingRules.capitalized(field) + suffix;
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
        new Line(
            entry,
            () -> {
              if (relation.polymorphic()) {
                planner.shape(
                    name,
                    "Changes to `" + field + "`, by type.",
                    routes.stream().map(via -> byType(via, suffix)).toList(),
                    method.location());
              }
              return routes.stream()
                  .flatMap(
                      via ->
                          actions(
                              via,
                              operations,
                              stem(via) + suffix,
                              relation.polymorphic() ? field + "." + member(via) : field)
                              .stream())
                  .toList();
            }));
  }

  private static WritePlan.GeneratedField byType(Planner.Via via, String suffix) {
    return new WritePlan.GeneratedField(
        member(via),
        Documentation.NONE,
        new TypeRef.GeneratedRef(stem(via) + suffix, true),
        Optional.empty(),
        SchemaRestriction.NONE,
        Optional.of(via.target().name()),
        Optional.empty());
  }

  private static Optional<SourceLocation> inaccessible(JavaMember member) {
    return member.consume(Federation.Inaccessible.class).map(annotation -> member.location());
  }

  private List<WritePlan.FieldMapping> actions(
      Planner.Via via, List<Writable.Operation> operations, String name, String path) {
    List<WritePlan.GeneratedField> entries = new ArrayList<>();
    List<WritePlan.FieldMapping> slots = new ArrayList<>();
    boolean many = via.relation().many();
    for (Writable.Operation operation : operations) {
      Made item =
          switch (operation) {
            case CREATE -> row(via.target(), Purpose.CREATE, Optional.of(via));
            case UPDATE ->
                row(via.target(), many ? Purpose.KEYED_UPDATE : Purpose.UPDATE, Optional.of(via));
            case UPSERT -> row(via.target(), Purpose.UPSERT, Optional.of(via));
            case CONNECT, SYNC -> keyed(via, link(via));
            case DISCONNECT, DELETE ->
                many ? keyed(via, Optional.empty()) : new Made(planner.bare(via.target()), TRUE);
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
              via.relation().name(),
              WriteKind.of(operation),
              item.form(),
              planner.linkForm(via)));
    }
    planner.shape(
        name,
        "Changes to the related `" + Hierarchy.name(via.target()) + "` rows.",
        entries,
        via.method().location());
    return slots;
  }

  /**
   * A row by its key: the value itself, unless the key has several parts or comes with link values.
   */
  private Made keyed(Planner.Via via, Optional<Line> link) {
    List<WritePlan.GeneratedField> key = key(via.target(), via.childKey(), via.method().location());
    List<WritePlan.FieldMapping> slots = keySlots(via.target(), via.childKey());
    String name = stem(via) + (link.isPresent() ? "Link" : "Key");
    if (key.size() == 1 && link.isEmpty()) {
      return new Made(planner.form(name, via.target(), () -> slots), key.get(0).type());
    }
    List<Line> lines =
        new ArrayList<>(
            IntStream.range(0, key.size())
                .mapToObj(i -> new Line(key.get(i), () -> List.of(slots.get(i))))
                .toList());
    link.ifPresent(lines::add);
    return made(name, "Names a `" + Hierarchy.name(via.target()) + "`.", via.target(), lines);
  }

  /** The link record's own values, if it has any that clients may set. */
  private Optional<Line> link(Planner.Via via) {
    return via.linkRecord()
        .map(workspace()::get)
        .flatMap(
            record -> {
              RelationModel.LinkTableJoin join =
                  (RelationModel.LinkTableJoin) via.relation().join();
              List<String> ends =
                  Stream.of(join.from(), join.to(), List.of(join.fromType(), join.toType()))
                      .flatMap(List::stream)
                      .toList();
              List<Line> values =
                  workspace().members.components(record).stream()
                      .filter(
                          component ->
                              !ends.contains(workspace().columns.of(record, component).column())
                                  && !component.has(Version.class))
                      .flatMap(
                          component -> column(record, component, Purpose.UPDATE, false).stream())
                      .toList();
              Made made =
                  made(stem(via) + "LinkInput", "The values of the link itself.", record, values);
              return made.isEmpty()
                  ? Optional.empty()
                  : Optional.of(
                      new Line(
                          WritePlan.GeneratedField.of(
                              "link", "The values of the link itself.", made.type().nullable(true)),
                          () ->
                              List.of(
                                  new WritePlan.InnerObjectMapping("link", made.form(), true))));
            });
  }

  private static String member(Planner.Via via) {
    return NamingRules.lowerCamel(Hierarchy.name(via.target()));
  }

  private static String stem(Planner.Via via) {
    return Hierarchy.name(via.owner())
        + NamingRules.capitalized(Hierarchy.name(via.method(), via.method().name()))
        + (via.relation().polymorphic() ? Hierarchy.name(via.target()) : "");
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
}
