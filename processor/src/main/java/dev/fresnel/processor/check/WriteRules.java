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
import dev.fresnel.annotation.internal.ValueCategory;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.GuardModel;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.WriteKind;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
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
      JavaClass table, JavaMember component, ColumnModel column, Workspace workspace) {
    boolean generated =
        column.key()
            && workspace.columns.key(table).size() == 1
            && !workspace.relations.foreignKeys(table).contains(column.name())
            && (column.leaf().category() == ValueCategory.INTEGER
                || column.leaf().base() == BuiltinScalar.UUID);
    return column.type().nullable()
        || generated
        || component.consumeIfPresent(DatabaseDefault.class)
        || !isSettable(component);
  }

  WritePlan.TableRules read() {
    workspace.constraints.refuseOthers(table);
    List<ArgumentModel> inputs = new ArrayList<>();
    Map<String, List<GuardModel>> guards = new TreeMap<>();
    Map<String, MethodCall> fillers = new LinkedHashMap<>();
    Map<String, String> stamps = new LinkedHashMap<>();
    List<List<String>> unique = new ArrayList<>();
    List<WritePlan.PolicyModel> policies = new ArrayList<>();
    for (JavaClass source : workspace.hierarchy.lineage(table)) {
      guards(source, "", guards);
      workspace.report.check(source.location(), () -> policies.addAll(policies(source, "")));
    }
    for (JavaMember component : workspace.members.components(table)) {
      workspace.report.check(
          component.location(),
          () -> {
            ColumnModel column = workspace.columns.of(table, component);
            ArgumentModel input = workspace.arguments.column(component, column, from);
            if (!input.reader().isPlain()) {
              inputs.add(input);
            }
            if (component.has(Version.class) && stamps.containsValue("version")) {
              throw new CompileProblem(
                  component.location(),
                  ProblemMessage.INVALID_VALUE,
                  "@Version",
                  "a table has one at most");
            }
            stamp(component, column).ifPresent(stamp -> stamps.put(column.name(), stamp));
            if (component.has(Filled.class)) {
              fillers.put(column.name(), new Inputs(workspace).filler(component, from));
            }
            component
                .consume(Unique.class)
                .ifPresent(annotation -> unique.add(unique(annotation, column)));
          });
    }
    for (JavaMember member :
        Stream.concat(
                workspace.members.components(table).stream(),
                workspace.relations.methods(table).stream()
                    .filter(each -> each.has(Writable.class)))
            .toList()) {
      guards(member, member.name(), guards);
      workspace.report.check(
          member.location(), () -> policies.addAll(policies(member, member.name())));
    }
    // A key can be set without its relation, so it has that relation's guards too.
    for (JavaMember method :
        workspace.relations.methods(table).stream()
            .filter(each -> each.has(WriteGuard.class))
            .toList()) {
      workspace.report.check(
          method.location(),
          () ->
              Planner.ownKey(workspace.relations.of(table, method))
                  .forEach(component -> guards(method, component, guards)));
    }
    return new WritePlan.TableRules(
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
      Declaration declaration, String member, Map<String, List<GuardModel>> guards) {
    declaration
        .consumeAll(WriteGuard.class)
        .forEach(
            annotation ->
                guards
                    .computeIfAbsent(member, unused -> new ArrayList<>())
                    .add(new GuardModel(annotation.strings(), false)));
  }

  private Optional<String> stamp(JavaMember component, ColumnModel column) {
    Optional<AnnotationInfo> annotation =
        Members.takeOne(
                component,
                Stream.concat(
                        STAMPS.stream(), Stream.of(Filled.class, Owner.class, WriteOnly.class))
                    .toList())
            .filter(each -> STAMPS.stream().anyMatch(each::is));
    if (annotation.filter(each -> each.is(CreatedAt.class) || each.is(UpdatedAt.class)).isPresent()
        && !Columns.isTimestamp(column)) {
      throw new CompileProblem(
          component.location(),
          ProblemMessage.WRONG_TYPE,
          "A " + annotation.get() + " component",
          "Instant, OffsetDateTime or LocalDateTime",
          component.type());
    }
    if (component.has(Version.class)
        && (column.array()
            || column.type().nullable()
            || !Set.of(BuiltinScalar.INT, BuiltinScalar.LONG).contains(column.leaf())
            || column.visibility().field().isEmpty())) {
      throw new CompileProblem(
          component.location(),
          ProblemMessage.WRONG_TYPE,
          "A @Version component",
          "an int or long that clients can read",
          component.type());
    }
    return annotation.map(each -> NamingRules.lowerCamel(each.type().simpleName()));
  }

  private List<String> unique(AnnotationInfo annotation, ColumnModel column) {
    List<String> names =
        Stream.concat(Stream.of(column.name()), annotation.list("with", String.class).stream())
            .toList();
    if (annotation.className("of").isPresent()
        || !annotation.string().isEmpty()
        || !names.stream()
            .allMatch(
                name ->
                    workspace
                        .columns
                        .shared(table, name, annotation, annotation.location())
                        .comparable())) {
      throw new CompileProblem(
          annotation.location(),
          ProblemMessage.INVALID_VALUE,
          annotation,
          "on a table it takes only with = ..., and components that can be compared");
    }
    return names;
  }

  /** What a viewer may not read of a stored row, they may not change either. */
  private List<WritePlan.PolicyModel> policies(Declaration declaration, String member) {
    return Stream.concat(
            declaration.consumeAll(Policy.class).stream(),
            declaration.consumeAll(WritePolicy.class).stream())
        .map(annotation -> policy(annotation, member))
        .toList();
  }

  private WritePlan.PolicyModel policy(AnnotationInfo annotation, String member) {
    Calls.Handler handler = workspace.calls.policy(annotation, from);
    MethodCall call =
        new Parameters(workspace, from, annotation.location())
            .ofField(Optional.of(table))
            .argumentsAmong(List.of(), annotation + ", which also decides writes,")
            .invocation(handler);
    if (annotation.is(Policy.class)) {
      return new WritePlan.PolicyModel(
          member,
          call,
          List.of(
              WriteKind.UPDATE,
              WriteKind.DELETE,
              WriteKind.RESTORE,
              WriteKind.FORCE_DELETE,
              WriteKind.CREATE));
    }
    List<WriteKind> actions =
        annotation.constants("on", Crud.Operation.class).stream()
            .map(WriteKind::of)
            .flatMap(
                each ->
                    each == WriteKind.UPSERT
                        ? Stream.of(WriteKind.CREATE, WriteKind.UPDATE)
                        : Stream.of(each))
            .distinct()
            .toList();
    boolean readsRow = call.readsWholeParent() || !call.paths().isEmpty();
    if (actions.contains(WriteKind.CREATE) && readsRow) {
      throw new CompileProblem(
          annotation.location(),
          ProblemMessage.INVALID_METHOD,
          annotation,
          handler,
          "take no @Parent or @With to decide a create, which has no row yet");
    }
    return new WritePlan.PolicyModel(member, call, actions);
  }

  /**
   * The table's own relations to other rows, and those that other tables of its package have to it.
   */
  private List<WritePlan.ForeignKeyModel> references() {
    Map<List<String>, WritePlan.ForeignKeyModel> found = new LinkedHashMap<>();
    for (RelationModel relation :
        workspace.report.mapValid(
            workspace.relations.methods(table), method -> workspace.relations.of(table, method))) {
      if (relation.join() instanceof RelationModel.BelongsToJoin join) {
        found.putIfAbsent(
            join.components(),
            new WritePlan.ForeignKeyModel(relation.target(), join.components(), false));
      } else if (relation.join() instanceof RelationModel.MorphToJoin join) {
        found.putIfAbsent(
            List.of(join.prefix()),
            new WritePlan.ForeignKeyModel(relation.target(), List.of(join.prefix()), true));
      }
    }
    workspace
        .relations
        .parentsOf(table)
        .forEach(
            (components, parent) ->
                found.putIfAbsent(
                    components, new WritePlan.ForeignKeyModel(parent, components, false)));
    return List.copyOf(found.values());
  }
}
