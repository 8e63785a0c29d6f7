package dev.fresnel.processor.check;

import dev.fresnel.annotation.CreatedAt;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.DatabaseDefault;
import dev.fresnel.annotation.Filled;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.SoftDelete;
import dev.fresnel.annotation.Unique;
import dev.fresnel.annotation.UpdatedAt;
import dev.fresnel.annotation.Version;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.WriteGuard;
import dev.fresnel.annotation.WriteOnly;
import dev.fresnel.annotation.WritePolicy;
import dev.fresnel.processor.model.Action;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.GuardRule;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.Mark;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads how a table is written, whatever the input. */
record WriteRules(Workspace workspace, JavaClass table, String from) {
  /**
   * What the server sets or leaves alone. Each is named as the runtime's method that declares it.
   */
  static final List<Class<? extends Annotation>> STAMPS =
      List.of(ReadOnly.class, CreatedAt.class, UpdatedAt.class, Version.class);

  /** Whether clients may set a component, given a field for it. */
  static boolean isSettable(JavaMember component) {
    return !Members.hasAny(component, STAMPS)
        && !Members.hasAny(component, List.of(Owner.class, Filled.class, SoftDelete.class));
  }

  /** Whether a create can do without a component's value. */
  static boolean isOptional(
      JavaClass table, JavaMember component, StoredColumn column, Workspace workspace) {
    boolean generated =
        column.key()
            && workspace.columns.key(table).size() == 1
            && !workspace.relations.foreignKeys(table).contains(column.name())
            && (column.leaf().nature() == Leaf.Nature.WHOLE
                || column.leaf().base() == Builtin.UUID);
    return column.type().nullable()
        || generated
        || component.takes(DatabaseDefault.class)
        || !isSettable(component);
  }

  WritePlan.Rules read() {
    workspace.constraints.refuseOthers(table);
    List<Argument> inputs = new ArrayList<>();
    Map<String, List<GuardRule>> guards = new TreeMap<>();
    Map<String, Invocation> fillers = new LinkedHashMap<>();
    Map<String, String> stamps = new LinkedHashMap<>();
    List<List<String>> unique = new ArrayList<>();
    List<WritePlan.Policy> policies = new ArrayList<>();
    for (JavaClass source : workspace.hierarchy.lineage(table)) {
      guards(source, "", guards);
      workspace.report.check(source.site(), () -> policies.addAll(policies(source, "")));
    }
    for (JavaMember component : workspace.members.components(table)) {
      workspace.report.check(
          component.site(),
          () -> {
            StoredColumn column = workspace.columns.of(table, component);
            Argument input = workspace.arguments.column(component, column, from);
            if (!input.reader().isPlain()) {
              inputs.add(input);
            }
            if (component.has(Version.class) && stamps.containsValue("version")) {
              throw new Problem(
                  component.site(), Message.INVALID_VALUE, "@Version", "a table has one at most");
            }
            stamp(component, column).ifPresent(stamp -> stamps.put(column.name(), stamp));
            if (component.has(Filled.class)) {
              fillers.put(column.name(), new Inputs(workspace).filler(component, from));
            }
            component.take(Unique.class).ifPresent(mark -> unique.add(unique(mark, column)));
          });
    }
    for (JavaMember member :
        Stream.concat(
                workspace.members.components(table).stream(),
                workspace.relations.methods(table).stream()
                    .filter(each -> each.has(Writable.class)))
            .toList()) {
      guards(member, member.name(), guards);
      workspace.report.check(member.site(), () -> policies.addAll(policies(member, member.name())));
    }
    // A key can be set without its relation, so it has that relation's guards too.
    for (JavaMember method :
        workspace.relations.methods(table).stream()
            .filter(each -> each.has(WriteGuard.class))
            .toList()) {
      workspace.report.check(
          method.site(),
          () ->
              Planner.ownKey(workspace.relations.of(table, method))
                  .forEach(component -> guards(method, component, guards)));
    }
    return new WritePlan.Rules(
        inputs,
        guards,
        fillers,
        stamps,
        unique,
        references(),
        policies,
        new Inputs(workspace).validator(table, from));
  }

  private static void guards(
      Declaration declaration, String member, Map<String, List<GuardRule>> guards) {
    declaration
        .takeAll(WriteGuard.class)
        .forEach(
            mark ->
                guards
                    .computeIfAbsent(member, unused -> new ArrayList<>())
                    .add(new GuardRule(mark.strings(), false)));
  }

  private Optional<String> stamp(JavaMember component, StoredColumn column) {
    Optional<Mark> mark =
        Members.takeOne(
                component,
                Stream.concat(
                        STAMPS.stream(), Stream.of(Filled.class, Owner.class, WriteOnly.class))
                    .toList())
            .filter(each -> STAMPS.stream().anyMatch(each::is));
    if (mark.filter(each -> each.is(CreatedAt.class) || each.is(UpdatedAt.class)).isPresent()
        && !Columns.isTimestamp(column)) {
      throw new Problem(
          component.site(),
          Message.WRONG_TYPE,
          "A " + mark.get() + " component",
          "Instant, OffsetDateTime or LocalDateTime",
          component.type());
    }
    if (component.has(Version.class)
        && (column.array()
            || column.type().nullable()
            || !Set.of(Builtin.INT, Builtin.LONG).contains(column.leaf())
            || column.exposure().field().isEmpty())) {
      throw new Problem(
          component.site(),
          Message.WRONG_TYPE,
          "A @Version component",
          "an int or long that clients can read",
          component.type());
    }
    return mark.map(each -> Names.lowerCamel(each.type().simpleName()));
  }

  private List<String> unique(Mark mark, StoredColumn column) {
    List<String> names =
        Stream.concat(Stream.of(column.name()), mark.list("with", String.class).stream()).toList();
    if (mark.className("of").isPresent()
        || !mark.string().isEmpty()
        || !names.stream()
            .allMatch(
                name -> workspace.columns.shared(table, name, mark, mark.site()).comparable())) {
      throw new Problem(
          mark.site(),
          Message.INVALID_VALUE,
          mark,
          "on a table it takes only with = ..., and components that can be compared");
    }
    return names;
  }

  /** What a viewer may not read of a stored row, they may not change either. */
  private List<WritePlan.Policy> policies(Declaration declaration, String member) {
    return Stream.concat(
            declaration.takeAll(Policy.class).stream(),
            declaration.takeAll(WritePolicy.class).stream())
        .map(mark -> policy(mark, member))
        .toList();
  }

  private WritePlan.Policy policy(Mark mark, String member) {
    Calls.Handler handler = workspace.calls.policy(mark, from);
    Invocation call =
        new Parameters(workspace, from, mark.site())
            .ofField(Optional.of(table))
            .argumentsAmong(List.of(), mark + ", which also decides writes,")
            .invocation(handler);
    boolean readsRow = call.readsWholeParent() || !call.paths().isEmpty();
    if (mark.is(Policy.class)) {
      Stream<Action> changes =
          Stream.of(Action.UPDATE, Action.DELETE, Action.RESTORE, Action.FORCE_DELETE);
      return new WritePlan.Policy(
          member,
          call,
          (readsRow ? changes : Stream.concat(changes, Stream.of(Action.CREATE))).toList());
    }
    List<Action> actions =
        mark.constants("on", Crud.Operation.class).stream()
            .map(Action::of)
            .flatMap(
                each ->
                    each == Action.UPSERT
                        ? Stream.of(Action.CREATE, Action.UPDATE)
                        : Stream.of(each))
            .distinct()
            .toList();
    if (actions.contains(Action.CREATE) && readsRow) {
      throw new Problem(
          mark.site(),
          Message.INVALID_METHOD,
          mark,
          handler,
          "take no @Parent or @With to decide a create, which has no row yet");
    }
    return new WritePlan.Policy(member, call, actions);
  }

  /**
   * The table's own relations to other rows, and those that other tables of its package have to it.
   */
  private List<WritePlan.Reference> references() {
    Map<List<String>, WritePlan.Reference> found = new LinkedHashMap<>();
    for (Relation relation :
        workspace.report.each(
            workspace.relations.methods(table), method -> workspace.relations.of(table, method))) {
      if (relation.join() instanceof Relation.BelongsTo join) {
        found.putIfAbsent(
            join.components(),
            new WritePlan.Reference(relation.target(), join.components(), false));
      } else if (relation.join() instanceof Relation.MorphTo join) {
        found.putIfAbsent(
            List.of(join.prefix()),
            new WritePlan.Reference(relation.target(), List.of(join.prefix()), true));
      }
    }
    workspace
        .relations
        .parentsOf(table)
        .forEach(
            (components, parent) ->
                found.putIfAbsent(components, new WritePlan.Reference(parent, components, false)));
    return List.copyOf(found.values());
  }
}
