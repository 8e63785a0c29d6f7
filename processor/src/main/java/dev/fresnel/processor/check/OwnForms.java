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
import dev.fresnel.processor.model.Action;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.Unit;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Site;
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
  record Given(String field, String name, JavaType type, boolean filled, Site site) {
    static Given of(Argument argument) {
      return new Given(
          argument.name(),
          argument.javaName(),
          argument.declared().unwrapped(),
          false,
          argument.site());
    }
  }

  private Workspace workspace() {
    return planner.workspace();
  }

  /** The form of an input record, of a key, or of a to-one action's {@code true}. */
  String item(
      String id,
      JavaClass table,
      Action action,
      JavaType type,
      Optional<Planner.Via> via,
      Site site) {
    Optional<TypeModel.OfInput> input = input(type);
    if (input.isPresent()) {
      String shared =
          input.get().heading().source()
              + " "
              + action
              + " "
              + table.name()
              + via.map(each -> " " + each.method().site()).orElse("");
      return form(shared, table, action, given(input.get()), via, site);
    }
    if (via.filter(each -> !each.relation().many()).isPresent()
        && (action == Action.DELETE || action == Action.DISCONNECT)
        && type.is("java.lang.Boolean")) {
      return planner.bare(table);
    }
    List<StoredColumn> key = key(table, via);
    if (action.saves() || key.size() != 1 || !key.get(0).valueType().equals(type.boxed())) {
      throw new Problem(
          site,
          Message.WRONG_TYPE,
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
        () -> List.of(new WritePlan.ColumnSlot(key.get(0).name(), key.get(0).name(), false)));
  }

  private List<StoredColumn> key(JavaClass table, Optional<Planner.Via> via) {
    return workspace().columns.key(table).stream()
        .filter(column -> via.filter(each -> each.childKey().contains(column.name())).isEmpty())
        .toList();
  }

  String form(
      String id,
      JavaClass table,
      Action action,
      List<Given> given,
      Optional<Planner.Via> via,
      Site site) {
    return planner.form(
        id,
        table,
        () -> {
          Set<String> covered = new HashSet<>(via.map(Planner.Via::childKey).orElse(List.of()));
          List<WritePlan.Slot> slots = slots(id, table, action, given, via, covered);
          boolean finds =
              action != Action.CREATE
                  && action != Action.UPSERT
                  && (via.isEmpty() || via.get().relation().many() || action == Action.CONNECT);
          List<String> missing =
              workspace().members.components(table).stream()
                  .filter(component -> !covered.contains(component.name()))
                  .filter(
                      component ->
                          (finds && component.has(Id.class))
                              || (action == Action.UPDATE && component.has(Version.class))
                              || (action == Action.CREATE
                                  && !component.has(Hidden.class)
                                  && !WriteRules.isOptional(
                                      table,
                                      component,
                                      workspace().columns.of(table, component),
                                      workspace())))
                  .map(JavaMember::name)
                  .toList();
          if (!missing.isEmpty()) {
            throw new Problem(
                site, Message.MISSING_INPUT, action.verb(), table, String.join(", ", missing));
          }
          return slots;
        });
  }

  private List<WritePlan.Slot> slots(
      String id,
      JavaClass table,
      Action action,
      List<Given> given,
      Optional<Planner.Via> via,
      Set<String> covered) {
    List<WritePlan.Slot> slots = new ArrayList<>();
    for (Given each : given) {
      Optional<JavaMember> component = workspace().members.component(table, each.name());
      Optional<JavaMember> relation =
          Members.named(workspace().relations.methods(table), each.name());
      Optional<TypeModel.OfInput> input = input(each.type());
      if (component.isPresent()) {
        slots.add(column(table, action, each, component.get(), covered));
      } else if (relation.isPresent()) {
        slots.addAll(nested(id, table, relation.get(), each, covered));
      } else if (input.isPresent()
          && each.name().equals("link")
          && via.flatMap(Planner.Via::linkRecord).isPresent()) {
        slots.add(
            new WritePlan.InnerSlot(
                each.field(),
                form(
                    id + " link",
                    workspace().get(via.get().linkRecord().get()),
                    Action.UPSERT,
                    given(input.get()),
                    Optional.empty(),
                    each.site()),
                true));
      } else if (input.isPresent() && !id.contains(" " + each.site() + " ")) {
        String inner = id + " " + each.site() + " ";
        slots.add(
            new WritePlan.InnerSlot(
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
        throw new Problem(
            each.site(),
            Message.UNKNOWN_MEMBER,
            "@Write",
            table,
            "component or relation",
            each.name(),
            Problem.suggest(each.name(), known) + " Mark it @NotStored if it stands for none.");
      }
    }
    return slots;
  }

  private WritePlan.Slot column(
      JavaClass table, Action action, Given given, JavaMember component, Set<String> covered) {
    StoredColumn column = workspace().columns.of(table, component);
    boolean saves = action.saves();
    boolean finds =
        action != Action.CREATE && (column.key() || (saves && component.has(Version.class)));
    if (!covered.add(column.name()) || !(finds || (saves && WriteRules.isSettable(component)))) {
      throw new Problem(
          given.site(),
          Message.NOT_WRITABLE,
          table + "." + column.name(),
          saves
              ? "the server, the parent or another field sets it"
              : "this write takes only the key");
    }
    Ref sent =
        finds && action != Action.UPSERT
            ? column.type()
            : workspace().arguments.column(component, column, planner.from()).type();
    TypeName wanted =
        sent instanceof Ref.ListOf
            ? ParameterizedTypeName.get(
                ClassName.get(List.class), sent.findLeaf().orElseThrow().java())
            : sent.findLeaf().orElseThrow().java();
    if (!given.type().boxed().equals(wanted)) {
      throw new Problem(
          given.site(),
          Message.WRONG_TYPE,
          given.name(),
          JavaType.of(wanted) + ", as " + table + " takes it",
          given.type());
    }
    return new WritePlan.ColumnSlot(given.field(), column.name(), given.filled());
  }

  /** A record whose components are named as actions has those; any other input is created. */
  private List<WritePlan.Slot> nested(
      String id, JavaClass owner, JavaMember method, Given given, Set<String> covered) {
    Relation relation = workspace().relations.of(owner, method);
    if (relation.mixed()) {
      throw new Problem(
          given.site(),
          Message.NOT_WRITABLE,
          relation.name(),
          "it has several types, which only the inputs of @Crud can tell apart");
    }
    Planner.Via via = new Planner.Via(owner, method, relation, workspace().get(relation.target()));
    planner.requireWritable(via);
    covered.addAll(Planner.ownKey(relation));
    Map<String, Action> actions =
        Arrays.stream(Writable.Operation.values())
            .map(Action::of)
            .collect(Collectors.toMap(Action::verb, each -> each));
    List<Given> named =
        input(given.type())
            .map(this::given)
            .filter(fields -> fields.stream().allMatch(each -> actions.containsKey(each.name())))
            .orElse(List.of());
    if (named.isEmpty()) {
      return List.of(action(id, via, given.field(), Action.CREATE, given));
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

  private WritePlan.Slot action(
      String id, Planner.Via via, String path, Action action, Given given) {
    if (via.operations().stream().map(Action::of).noneMatch(action::equals)) {
      throw new Problem(
          given.site(),
          Message.NOT_WRITABLE,
          via.relation().name(),
          "it does not allow " + action + "; add that to its @Writable");
    }
    boolean list = given.type().wraps("java.util.List");
    if (list != via.relation().many() || (list && given.type().argument().nullable())) {
      throw new Problem(
          given.site(),
          Message.WRONG_TYPE,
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
            given.site());
    return new WritePlan.NestedSlot(
        path, via.relation().name(), action, form, planner.linkForm(via));
  }

  private Optional<TypeModel.OfInput> input(JavaType type) {
    return type.raw()
        .filter(
            raw -> type.form() == JavaType.Form.DECLARED && workspace().get(raw).has(Input.class))
        .flatMap(workspace()::unit)
        .flatMap(Unit::type)
        .map(TypeModel.OfInput.class::cast);
  }

  private List<Given> given(TypeModel.OfInput input) {
    JavaClass record = workspace().get(input.heading().source());
    Stream<Given> filled =
        input.filled().stream()
            .map(
                each ->
                    new Given(
                        each.name(),
                        each.name(),
                        each.declared().unwrapped(),
                        true,
                        record.site().member(each.name())));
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
