package dev.fresnel.processor.check.write;

import dev.fresnel.annotation.Version;
import dev.fresnel.annotation.Writable;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.table.RelationReader;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.SchemaRestriction;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.model.WriteKind;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates the input fields of {@code @Crud} that stand for relations and their link rows. */
record RelationInputGenerator(
    ClassLookup classLookup,
    TypeHierarchy hierarchy,
    MemberFinder memberFinder,
    ColumnReader columnReader,
    RelationReader relationReader,
    WritePlanBuilder planBuilder,
    ColumnInputGenerator columns,
    RowInputs rows) {

  /** Generates the input of a related row. */
  interface RowInputs {
    MappedInput input(
        JavaClass table, InputPurpose purpose, Optional<WritePlanBuilder.RelationTarget> through);
  }

  /**
   * Generates the input field of a relation. A polymorphic one has a field for each concrete type,
   * with the operations inside it.
   */
  Optional<MappedField> field(JavaClass owner, JavaMember method, boolean creating) {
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
            MappedField.inaccessible(method));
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
            case CREATE -> rows.input(through.target(), InputPurpose.CREATE, Optional.of(through));
            case UPDATE ->
                rows.input(
                    through.target(),
                    many ? InputPurpose.KEYED_UPDATE : InputPurpose.UPDATE,
                    Optional.of(through));
            case UPSERT -> rows.input(through.target(), InputPurpose.UPSERT, Optional.of(through));
            case CONNECT, SYNC -> keyInput(through, link(through));
            case DISCONNECT, DELETE ->
                many
                    ? keyInput(through, Optional.empty())
                    : MappedInput.empty(planBuilder, through.target());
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
        columns.key(through.target(), through.childKey(), through.method().location());
    List<WritePlan.FieldMapping> slots = columns.keyMappings(through.target(), through.childKey());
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
    return MappedInput.create(
        planBuilder,
        name,
        "Names a `" + TypeHierarchy.graphQLName(through.target()) + "`.",
        through.target(),
        lines);
  }

  /** Generates the {@code link} field, if the link record has columns that clients may set. */
  Optional<MappedField> link(WritePlanBuilder.RelationTarget through) {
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
                          component ->
                              columns.field(record, component, InputPurpose.UPDATE, false).stream())
                      .toList();
              MappedInput made =
                  MappedInput.create(
                      planBuilder,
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

  static String namePrefix(WritePlanBuilder.RelationTarget through) {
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
}
