package dev.fresnel.processor.check.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Increment;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.NotStored;
import dev.fresnel.annotation.Version;
import dev.fresnel.annotation.Writable;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.column.RelationDeclarations;
import dev.fresnel.processor.check.input.ArgumentReader;
import dev.fresnel.processor.check.table.RelationReader;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.StoredRecord;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.model.WriteKind;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Matches a {@code @Write} method's parameters and input records to a table's members by name. */
public record WriteInputMapper(
    ProblemReport report,
    ClassLookup classLookup,
    MemberFinder memberFinder,
    RelationDeclarations relationDeclarations,
    ColumnReader columnReader,
    RelationReader relationReader,
    ArgumentReader argumentReader,
    WritableColumns writableColumns,
    WritePlanBuilder planBuilder) {

  /** A parameter or input component that provides the value of a table member. */
  record InputMember(
      String field, String name, JavaType type, WritePlan.ColumnUse use, SourceLocation location) {
    static InputMember of(ArgumentModel argument, String name, WritePlan.ColumnUse use) {
      return new InputMember(
          argument.name(), name, argument.declared().unwrapped(), use, argument.location());
    }
  }

  /**
   * Maps one item and returns the mapping's id. An item is an input record, a key, or the {@code
   * true} of an operation on a to-one relation.
   */
  String mapItem(
      String id,
      JavaClass table,
      WriteKind action,
      JavaType type,
      Optional<WritePlanBuilder.RelationTarget> through,
      SourceLocation location) {
    Optional<TypeModel.InputModel> input = input(type);
    if (input.isPresent()) {
      String shared =
          input.get().header().source()
              + " "
              + action
              + " "
              + table.name()
              + through.map(each -> " " + each.method().location()).orElse("");
      return mapInput(shared, table, action, inputMembers(input.get()), through, location);
    }
    if (through.filter(each -> !each.relation().many()).isPresent()
        && (action == WriteKind.DELETE || action == WriteKind.DISCONNECT)
        && type.is("java.lang.Boolean")) {
      return planBuilder.emptyMapping(table);
    }
    List<ColumnModel> key = key(table, through);
    if (action.storesValues() || key.size() != 1 || !key.get(0).valueType().equals(type.boxed())) {
      throw new CompileProblem(
          location,
          ProblemMessage.WRONG_TYPE,
          "An item to " + action.verb(),
          "an @Input record"
              + (key.size() == 1
                  ? ", or where that is enough the key, " + key.get(0).declared()
                  : ""),
          type);
    }
    return planBuilder.addMapping(
        id,
        table,
        () ->
            List.of(
                new WritePlan.ColumnMapping(
                    key.get(0).name(), key.get(0).name(), WritePlan.ColumnUse.VALUE)));
  }

  private WriteInputChecker checker() {
    return new WriteInputChecker(report, memberFinder, columnReader);
  }

  private List<ColumnModel> key(
      JavaClass table, Optional<WritePlanBuilder.RelationTarget> through) {
    return columnReader.key(table).stream()
        .filter(column -> through.filter(each -> each.childKey().contains(column.name())).isEmpty())
        .toList();
  }

  String mapInput(
      String id,
      JavaClass table,
      WriteKind action,
      List<InputMember> given,
      Optional<WritePlanBuilder.RelationTarget> through,
      SourceLocation location) {
    return planBuilder.addMapping(
        id,
        table,
        () -> {
          Set<String> covered =
              new HashSet<>(
                  through.map(WritePlanBuilder.RelationTarget::childKey).orElse(List.of()));
          List<WritePlan.FieldMapping> slots =
              mapFields(id, table, action, given, through, covered);
          boolean finds =
              action != WriteKind.CREATE
                  && action != WriteKind.UPSERT
                  && (through.isEmpty()
                      || through.get().relation().many()
                      || action == WriteKind.CONNECT);
          List<String> missing =
              memberFinder.components(table).stream()
                  .filter(component -> !covered.contains(component.name()))
                  .filter(
                      component ->
                          (finds && component.has(Id.class))
                              || (action == WriteKind.UPDATE && component.has(Version.class))
                              || (action == WriteKind.CREATE
                                  && !component.has(Hidden.class)
                                  && !writableColumns.isOptional(
                                      table, component, columnReader.of(table, component))))
                  .map(JavaMember::name)
                  .toList();
          if (!missing.isEmpty()) {
            throw new CompileProblem(
                location,
                ProblemMessage.MISSING_INPUT,
                action.verb(),
                table,
                String.join(", ", missing));
          }
          boolean needsKey = through.map(each -> each.relation().many()).orElse(true);
          if (action == WriteKind.UPSERT
              && needsKey
              && given.stream().noneMatch(each -> each.use() == WritePlan.ColumnUse.MATCH)) {
            checker().warnOfMissingKey(table, covered, location);
          }
          return slots;
        });
  }

  /** Maps the values that an update gives to every row that its filters select. */
  String mapSharedValues(String id, JavaClass table, List<InputMember> given) {
    requirePlainValues(table, given, new HashSet<>());
    return mapWithoutKey(id, table, WriteKind.UPDATE, given);
  }

  private String mapWithoutKey(
      String id, JavaClass table, WriteKind action, List<InputMember> given) {
    return planBuilder.addMapping(
        id, table, () -> mapFields(id, table, action, given, Optional.empty(), new HashSet<>()));
  }

  private void requirePlainValues(
      JavaClass table, List<InputMember> given, Set<SourceLocation> seen) {
    for (InputMember each : given) {
      Optional<JavaMember> component = memberFinder.component(table, each.name());
      if (component.filter(found -> found.has(Id.class) || found.has(Version.class)).isPresent()
          || MemberFinder.named(relationDeclarations.methods(table), each.name()).isPresent()) {
        throw new CompileProblem(
            each.location(),
            ProblemMessage.NOT_WRITABLE,
            table + "." + each.name(),
            "an update by filter sets no key, version or relation. Remove it, or make it a filter with @Eq");
      }
      if (component.isEmpty() && seen.add(each.location())) {
        input(each.type()).ifPresent(input -> requirePlainValues(table, inputMembers(input), seen));
      }
    }
  }

  private List<WritePlan.FieldMapping> mapFields(
      String id,
      JavaClass table,
      WriteKind action,
      List<InputMember> given,
      Optional<WritePlanBuilder.RelationTarget> through,
      Set<String> covered) {
    List<WritePlan.FieldMapping> slots = new ArrayList<>();
    for (InputMember each : given) {
      Optional<JavaMember> component = columnReader.declaration(table, each.name());
      Optional<JavaMember> relation =
          MemberFinder.named(relationDeclarations.methods(table), each.name());
      Optional<TypeModel.InputModel> input = input(each.type());
      if (each.use() == WritePlan.ColumnUse.INCREMENT
          && (component.isPresent() || relation.isPresent() || input.isPresent())) {
        checker().requireIncrementable(table, action, each, id.endsWith(" link"));
      }
      if (component.isPresent()) {
        slots.add(column(id, table, action, each, component.get(), covered));
      } else if (relation.isPresent()) {
        slots.addAll(nested(id, table, relation.get(), each, covered));
      } else if (input.isPresent()
          && each.name().equals("link")
          && through.flatMap(WritePlanBuilder.RelationTarget::linkRecord).isPresent()) {
        slots.add(
            new WritePlan.InnerObjectMapping(
                each.field(),
                mapWithoutKey(
                    id + " link",
                    classLookup.get(through.get().linkRecord().get()),
                    WriteKind.UPSERT,
                    inputMembers(input.get())),
                true));
      } else if (input.isPresent()
          && !each.name().contains(".")
          && !id.contains(" " + each.location() + " ")) {
        String inner = id + " " + each.location() + " ";
        slots.add(
            new WritePlan.InnerObjectMapping(
                each.field(),
                planBuilder.addMapping(
                    inner,
                    table,
                    () ->
                        mapFields(
                            inner, table, action, inputMembers(input.get()), through, covered)),
                false));
      } else {
        List<String> known =
            Stream.concat(
                    columnReader.componentsWithParts(table).stream().map(JavaMember::name),
                    relationDeclarations.methods(table).stream().map(JavaMember::name))
                .toList();
        throw new CompileProblem(
            each.location(),
            ProblemMessage.UNKNOWN_MEMBER,
            "@Write",
            table,
            "component or relation",
            each.name(),
            CompileProblem.suggest(each.name(), known)
                + " Mark it @NotStored if it stands for none.");
      }
    }
    return slots;
  }

  /** Maps the input of an embedded or JSON record: an input record, or the stored record itself. */
  private WritePlan.FieldMapping storedRecord(
      String id, JavaClass table, WriteKind action, InputMember given, ColumnModel holder) {
    RecordInputGenerator records =
        new RecordInputGenerator(columnReader, argumentReader, planBuilder, table);
    if (given.type().boxed().equals(holder.valueType())
        && given.use() == WritePlan.ColumnUse.VALUE) {
      return records.mapping(given.field(), holder, true);
    }
    StoredRecord record = holder.record().orElseThrow();
    boolean list = given.type().wraps("java.util.List");
    JavaType item = list ? given.type().argument() : given.type();
    Optional<TypeModel.InputModel> input = input(item);
    if (input.isEmpty()
        || list != record.isList()
        || (list && item.nullable())
        || given.use() != WritePlan.ColumnUse.VALUE) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.WRONG_TYPE,
          given.name(),
          (record.isList() ? "a List of " : "")
              + record.type().simpleName()
              + " or an @Input record with its components, which the client sends",
          given.type());
    }
    List<InputMember> parts =
        inputMembers(input.get()).stream()
            .map(
                part ->
                    new InputMember(
                        part.field(),
                        holder.name() + "." + part.name(),
                        part.type(),
                        part.use(),
                        part.location()))
            .toList();
    List<String> names = parts.stream().map(InputMember::name).toList();
    columnReader.parts(holder).stream()
        .filter(part -> names.contains(part.name()))
        .forEach(part -> records.refusePolicy(holder, part));
    List<String> missing =
        records
            .requiredParts(holder)
            .map(JavaMember::name)
            .filter(name -> !names.contains(name))
            .toList();
    if ((action == WriteKind.CREATE || list) && !missing.isEmpty()) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.MISSING_INPUT,
          action.verb(),
          table,
          String.join(", ", missing));
    }
    return new WritePlan.RecordMapping(
        given.field(),
        holder.name(),
        mapWithoutKey(id + " " + holder.name(), table, action, parts),
        false);
  }

  private WritePlan.FieldMapping column(
      String id,
      JavaClass table,
      WriteKind action,
      InputMember given,
      JavaMember component,
      Set<String> covered) {
    ColumnModel column = columnReader.of(table, component);
    boolean saves = action.storesValues();
    boolean finds =
        action != WriteKind.CREATE && (column.key() || (saves && component.has(Version.class)));
    if (!covered.add(column.name())
        || !(finds || (saves && WritableColumns.isSettable(component)))) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.NOT_WRITABLE,
          table + "." + column.name(),
          saves
              ? "the server, the parent or another field sets it"
              : "this write takes only the key");
    }
    if (column.record().isPresent()) {
      return storedRecord(id, table, action, given, column);
    }
    TypeRef sent =
        finds && action != WriteKind.UPSERT
            ? column.type()
            : argumentReader.column(component, column, planBuilder.fromPackage()).type();
    TypeName wanted =
        sent instanceof TypeRef.ListRef
            ? ParameterizedTypeName.get(
                ClassName.get(List.class), sent.findLeaf().orElseThrow().java())
            : sent.findLeaf().orElseThrow().java();
    if (!given.type().boxed().equals(wanted)) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.WRONG_TYPE,
          given.name(),
          JavaType.of(wanted) + ", as " + table + " takes it",
          given.type());
    }
    return new WritePlan.ColumnMapping(given.field(), column.name(), given.use());
  }

  /**
   * Maps the input of a relation. If its components are named after operations, each performs that
   * operation. Any other input creates rows.
   */
  private List<WritePlan.FieldMapping> nested(
      String id, JavaClass owner, JavaMember method, InputMember given, Set<String> covered) {
    RelationModel relation = relationReader.of(owner, method);
    if (relation.polymorphic()) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.NOT_WRITABLE,
          relation.name(),
          "it has several types, which only the inputs of @Crud can tell apart");
    }
    WritePlanBuilder.RelationTarget through =
        new WritePlanBuilder.RelationTarget(
            owner, method, relation, classLookup.get(relation.target()));
    planBuilder.requireWritable(through);
    covered.addAll(relation.ownerKey());
    Map<String, WriteKind> actions =
        Arrays.stream(Writable.Operation.values())
            .map(WriteKind::of)
            .collect(Collectors.toMap(WriteKind::verb, each -> each));
    List<InputMember> named =
        input(given.type())
            .map(this::inputMembers)
            .filter(fields -> fields.stream().allMatch(each -> actions.containsKey(each.name())))
            .orElse(List.of());
    if (named.isEmpty()) {
      return List.of(action(id, through, given.field(), WriteKind.CREATE, given));
    }
    return named.stream()
        .map(
            each ->
                action(
                    id,
                    through,
                    given.field() + "." + each.field(),
                    Objects.requireNonNull(actions.get(each.name())),
                    each))
        .toList();
  }

  private WritePlan.FieldMapping action(
      String id,
      WritePlanBuilder.RelationTarget through,
      String path,
      WriteKind action,
      InputMember given) {
    if (through.operations().stream().map(WriteKind::of).noneMatch(action::equals)) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.NOT_WRITABLE,
          through.relation().name(),
          "it does not allow " + action + "; add that to its @Writable");
    }
    boolean list = given.type().wraps("java.util.List");
    if (list != through.relation().many() || (list && given.type().argument().nullable())) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.WRONG_TYPE,
          given.name(),
          list ? "one item" : "a List of items",
          given.type());
    }
    String form =
        mapItem(
            id + " " + path,
            through.target(),
            action,
            list ? given.type().argument() : given.type(),
            Optional.of(through),
            given.location());
    return new WritePlan.RelationMapping(
        path, through.relation().name(), action, form, planBuilder.linkMapping(through));
  }

  private Optional<TypeModel.InputModel> input(JavaType type) {
    return type.raw()
        .filter(
            raw ->
                type.category() == JavaType.Category.DECLARED
                    && classLookup.get(raw).has(Input.class))
        .flatMap(planBuilder.models()::find)
        .flatMap(ClassModel::type)
        .map(TypeModel.InputModel.class::cast);
  }

  private List<InputMember> inputMembers(TypeModel.InputModel input) {
    JavaClass record = classLookup.get(input.header().source());
    Stream<InputMember> filled =
        input.filled().stream()
            .map(
                each ->
                    new InputMember(
                        each.name(),
                        each.name(),
                        each.declared().unwrapped(),
                        WritePlan.ColumnUse.FILLED,
                        record.location().member(each.name())));
    Stream<InputMember> sent =
        input.fields().stream()
            .map(
                field ->
                    InputMember.of(
                        field,
                        field.javaName(),
                        has(record, field.javaName(), Increment.class)
                            ? WritePlan.ColumnUse.INCREMENT
                            : WritePlan.ColumnUse.VALUE));
    return Stream.concat(sent, filled)
        .filter(each -> !has(record, each.name(), NotStored.class))
        .toList();
  }

  private static boolean has(
      JavaClass record, String component, Class<? extends Annotation> annotation) {
    return record.fields().stream()
        .anyMatch(each -> each.name().equals(component) && each.has(annotation));
  }

  /** Holds the collaborators that all instances share. */
  public record Factory(
      ProblemReport report,
      ClassLookup classLookup,
      MemberFinder memberFinder,
      RelationDeclarations relationDeclarations,
      ColumnReader columnReader,
      RelationReader relationReader,
      ArgumentReader argumentReader,
      WritableColumns writableColumns) {
    WriteInputMapper create(WritePlanBuilder planBuilder) {
      return new WriteInputMapper(
          report,
          classLookup,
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
