package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.NotStored;
import dev.fresnel.annotation.Version;
import dev.fresnel.annotation.Writable;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.model.WriteKind;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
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
record OwnForms(Planner planner) {

  /** One thing that stands for a member. */
  record Given(String field, String name, JavaType type, boolean filled, SourceLocation location) {
    static Given of(ArgumentModel argument) {
      return new Given(
          argument.name(),
          argument.javaName(),
          argument.declared().unwrapped(),
          false,
          argument.location());
    }
  }

  private Workspace workspace() {
    return planner.workspace();
  }

  /** The form of an input record, of a key, or of a to-one action's {@code true}. */
  String item(
      String id,
      JavaClass table,
      WriteKind action,
      JavaType type,
      Optional<Planner.Via> via,
      SourceLocation location) {
    Optional<TypeModel.InputModel> input = input(type);
    if (input.isPresent()) {
      String shared =
          input.get().header().source()
              + " "
              + action
              + " "
              + table.name()
              + via.map(each -> " " + each.method().location()).orElse("");
      return form(shared, table, action, given(input.get()), via, location);
    }
    if (via.filter(each -> !each.relation().many()).isPresent()
        && (action == WriteKind.DELETE || action == WriteKind.DISCONNECT)
        && type.is("java.lang.Boolean")) {
      return planner.bare(table);
    }
    List<ColumnModel> key = key(table, via);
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
    return planner.form(
        id,
        table,
        () -> List.of(new WritePlan.ColumnMapping(key.get(0).name(), key.get(0).name(), false)));
  }

  private List<ColumnModel> key(JavaClass table, Optional<Planner.Via> via) {
    return workspace().columns.key(table).stream()
        .filter(column -> via.filter(each -> each.childKey().contains(column.name())).isEmpty())
        .toList();
  }

  String form(
      String id,
      JavaClass table,
      WriteKind action,
      List<Given> given,
      Optional<Planner.Via> via,
      SourceLocation location) {
    return planner.form(
        id,
        table,
        () -> {
          Set<String> covered = new HashSet<>(via.map(Planner.Via::childKey).orElse(List.of()));
          List<WritePlan.FieldMapping> slots = slots(id, table, action, given, via, covered);
          boolean finds =
              action != WriteKind.CREATE
                  && action != WriteKind.UPSERT
                  && (via.isEmpty() || via.get().relation().many() || action == WriteKind.CONNECT);
          List<String> missing =
              workspace().members.components(table).stream()
                  .filter(component -> !covered.contains(component.name()))
                  .filter(
                      component ->
                          (finds && component.has(Id.class))
                              || (action == WriteKind.UPDATE && component.has(Version.class))
                              || (action == WriteKind.CREATE
                                  && !component.has(Hidden.class)
                                  && !WriteRules.isOptional(
                                      table,
                                      component,
                                      workspace().columns.of(table, component),
                                      workspace())))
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
          return slots;
        });
  }

  private List<WritePlan.FieldMapping> slots(
      String id,
      JavaClass table,
      WriteKind action,
      List<Given> given,
      Optional<Planner.Via> via,
      Set<String> covered) {
    List<WritePlan.FieldMapping> slots = new ArrayList<>();
    for (Given each : given) {
      Optional<JavaMember> component = workspace().members.component(table, each.name());
      Optional<JavaMember> relation =
          Members.named(workspace().relations.methods(table), each.name());
      Optional<TypeModel.InputModel> input = input(each.type());
      if (component.isPresent()) {
        slots.add(column(table, action, each, component.get(), covered));
      } else if (relation.isPresent()) {
        slots.addAll(nested(id, table, relation.get(), each, covered));
      } else if (input.isPresent()
          && each.name().equals("link")
          && via.flatMap(Planner.Via::linkRecord).isPresent()) {
        slots.add(
            new WritePlan.InnerObjectMapping(
                each.field(),
                form(
                    id + " link",
                    workspace().get(via.get().linkRecord().get()),
                    WriteKind.UPSERT,
                    given(input.get()),
                    Optional.empty(),
                    each.location()),
                true));
      } else if (input.isPresent() && !id.contains(" " + each.location() + " ")) {
        String inner = id + " " + each.location() + " ";
        slots.add(
            new WritePlan.InnerObjectMapping(
                each.field(),
                planner.form(
                    inner,
                    table,
                    () -> slots(inner, table, action, given(input.get()), via, covered)),
                false));
      } else {
        List<String> known =
            Stream.concat(
                    workspace().columns.names(table).stream(),
                    workspace().relations.methods(table).stream().map(JavaMember::name))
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

  private WritePlan.FieldMapping column(
      JavaClass table, WriteKind action, Given given, JavaMember component, Set<String> covered) {
    ColumnModel column = workspace().columns.of(table, component);
    boolean saves = action.storesValues();
    boolean finds =
        action != WriteKind.CREATE && (column.key() || (saves && component.has(Version.class)));
    if (!covered.add(column.name()) || !(finds || (saves && WriteRules.isSettable(component)))) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.NOT_WRITABLE,
          table + "." + column.name(),
          saves
              ? "the server, the parent or another field sets it"
              : "this write takes only the key");
    }
    TypeRef sent =
        finds && action != WriteKind.UPSERT
            ? column.type()
            : workspace().arguments.column(component, column, planner.from()).type();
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
    return new WritePlan.ColumnMapping(given.field(), column.name(), given.filled());
  }

  /** A record whose components are named as actions has those; any other input is created. */
  private List<WritePlan.FieldMapping> nested(
      String id, JavaClass owner, JavaMember method, Given given, Set<String> covered) {
    RelationModel relation = workspace().relations.of(owner, method);
    if (relation.polymorphic()) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.NOT_WRITABLE,
          relation.name(),
          "it has several types, which only the inputs of @Crud can tell apart");
    }
    Planner.Via via = new Planner.Via(owner, method, relation, workspace().get(relation.target()));
    planner.requireWritable(via);
    covered.addAll(Planner.ownKey(relation));
    Map<String, WriteKind> actions =
        Arrays.stream(Writable.Operation.values())
            .map(WriteKind::of)
            .collect(Collectors.toMap(WriteKind::verb, each -> each));
    List<Given> named =
        input(given.type())
            .map(this::given)
            .filter(fields -> fields.stream().allMatch(each -> actions.containsKey(each.name())))
            .orElse(List.of());
    if (named.isEmpty()) {
      return List.of(action(id, via, given.field(), WriteKind.CREATE, given));
    }
    return named.stream()
        .map(
            each ->
                action(
                    id,
                    via,
                    given.field() + "." + each.field(),
                    Objects.requireNonNull(actions.get(each.name())),
                    each))
        .toList();
  }

  private WritePlan.FieldMapping action(
      String id, Planner.Via via, String path, WriteKind action, Given given) {
    if (via.operations().stream().map(WriteKind::of).noneMatch(action::equals)) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.NOT_WRITABLE,
          via.relation().name(),
          "it does not allow " + action + "; add that to its @Writable");
    }
    boolean list = given.type().wraps("java.util.List");
    if (list != via.relation().many() || (list && given.type().argument().nullable())) {
      throw new CompileProblem(
          given.location(),
          ProblemMessage.WRONG_TYPE,
          given.name(),
          list ? "one item" : "a List of items",
          given.type());
    }
    String form =
        item(
            id + " " + path,
            via.target(),
            action,
            list ? given.type().argument() : given.type(),
            Optional.of(via),
            given.location());
    return new WritePlan.RelationMapping(
        path, via.relation().name(), action, form, planner.linkForm(via));
  }

  private Optional<TypeModel.InputModel> input(JavaType type) {
    return type.raw()
        .filter(
            raw ->
                type.category() == JavaType.Category.DECLARED
                    && workspace().get(raw).has(Input.class))
        .flatMap(workspace()::unit)
        .flatMap(ClassModel::type)
        .map(TypeModel.InputModel.class::cast);
  }

  private List<Given> given(TypeModel.InputModel input) {
    JavaClass record = workspace().get(input.header().source());
    Stream<Given> filled =
        input.filled().stream()
            .map(
                each ->
                    new Given(
                        each.name(),
                        each.name(),
                        each.declared().unwrapped(),
                        true,
                        record.location().member(each.name())));
    return Stream.concat(input.fields().stream().map(Given::of), filled)
        .filter(
            each ->
                record.fields().stream()
                    .noneMatch(
                        component ->
                            component.name().equals(each.name()) && component.has(NotStored.class)))
        .toList();
  }
}
