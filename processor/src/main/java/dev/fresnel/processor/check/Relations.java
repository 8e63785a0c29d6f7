package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Default;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.MorphMany;
import dev.fresnel.annotation.MorphTo;
import dev.fresnel.annotation.MorphToMany;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Scope;
import dev.fresnel.annotation.Through;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the relations of a table type, and checks both ends of each join. */
final class Relations {
  private final Workspace workspace;
  private final Memo<List<Object>, RelationModel> relations = new Memo<>();
  private final Memo<ClassName, Set<String>> foreignKeys = new Memo<>();
  private final Memo<String, Map<ClassName, Map<List<String>, ClassName>>> parents = new Memo<>();
  private final Set<List<Object>> reading = new HashSet<>();

  Relations(Workspace workspace) {
    this.workspace = workspace;
  }

  List<JavaMember> methods(JavaClass type) {
    return workspace.members.declared(type).stream()
        .filter(each -> Members.hasAny(each, Members.RELATIONS))
        .toList();
  }

  Optional<RelationModel> find(JavaClass type, String name) {
    return Members.named(methods(type), name).map(method -> of(type, method));
  }

  /** A relation that something else builds on, which must then have a meaning without arguments. */
  RelationModel require(JavaClass type, String name, Object user, SourceLocation location) {
    RelationModel relation =
        find(type, name)
            .orElseThrow(
                () ->
                    new CompileProblem(
                        location,
                        ProblemMessage.UNKNOWN_MEMBER,
                        user,
                        type,
                        "relation",
                        name,
                        CompileProblem.suggest(
                            name, methods(type).stream().map(JavaMember::name).toList())));
    if (relation.needsArguments()) {
      throw new CompileProblem(
          location,
          ProblemMessage.INVALID_PATH,
          user,
          name + " needs its arguments, which it cannot be given here");
    }
    return relation;
  }

  /**
   * The types of a table's package whose has-one and has-many relations lead to it, by its
   * components that point back.
   */
  Map<List<String>, ClassName> parentsOf(JavaClass child) {
    String home = child.name().packageName();
    return parents
        .get(
            home,
            () -> {
              Map<ClassName, Map<List<String>, ClassName>> found = new HashMap<>();
              for (JavaClass owner :
                  workspace.classes.annotatedIn(home).stream()
                      .map(workspace::get)
                      .filter(
                          each ->
                              Hierarchy.kind(each) == Hierarchy.Kind.OBJECT
                                  && workspace.hierarchy.isStored(each))
                      .toList()) {
                for (JavaMember method : methods(owner)) {
                  // An inherited relation can lead back to any of its interface's types.
                  ClassName parent =
                      workspace.hierarchy.families(owner).stream()
                          .map(JavaClass::name)
                          .filter(
                              each -> each.equals(method.location().type().enclosingClassName()))
                          .findFirst()
                          .orElse(owner.name());
                  workspace
                      .report
                      .attempt(method.location(), () -> of(owner, method))
                      .filter(
                          each ->
                              each.join() instanceof RelationModel.HasJoin
                                  && workspace.hierarchy.isStored(workspace.get(parent)))
                      .ifPresent(
                          relation ->
                              workspace
                                  .hierarchy
                                  .concrete(workspace.get(relation.target()))
                                  .forEach(
                                      target ->
                                          found
                                              .computeIfAbsent(
                                                  target.name(), unused -> new LinkedHashMap<>())
                                              .putIfAbsent(
                                                  ((RelationModel.HasJoin) relation.join())
                                                      .components(),
                                                  parent)));
                }
              }
              return found;
            })
        .getOrDefault(child.name(), Map.of());
  }

  /** The components that point at other rows. */
  Set<String> foreignKeys(JavaClass type) {
    return foreignKeys.get(
        type.name(),
        () ->
            methods(type).stream()
                .flatMap(
                    method ->
                        Stream.concat(
                            method.findAnnotation(BelongsTo.class).stream()
                                .flatMap(
                                    annotation ->
                                        orElse(annotation.strings(), method.name() + "Id")
                                            .stream()),
                            method.findAnnotation(MorphTo.class).stream()
                                .map(annotation -> prefix(annotation, method) + "Id")))
                .collect(Collectors.toSet()));
  }

  RelationModel of(JavaClass type, JavaMember method) {
    List<Object> key = List.of(type.name(), method.name());
    return relations.get(
        key,
        () -> {
          if (!reading.add(key)) {
            throw new CompileProblem(
                method.location(),
                ProblemMessage.INVALID_PATH,
                "@Through",
                method.name() + " leads through itself");
          }
          try {
            return read(type, method);
          } finally {
            reading.remove(key);
          }
        });
  }

  private RelationModel read(JavaClass owner, JavaMember method) {
    SourceLocation location = method.location();
    AnnotationInfo annotation = Members.takeOne(method, Members.RELATIONS).orElseThrow();
    workspace.hierarchy.requireStored(owner, annotation, location);
    if (workspace.columns.names(owner).contains(method.name())) {
      throw new CompileProblem(location, ProblemMessage.DUPLICATE_MEMBER, owner, method.name());
    }
    TableMemberModel.Visibility exposure = workspace.access.exposure(owner, method);
    TypeRef type =
        workspace.listings.rowsType(
            method,
            annotation,
            exposure.field().isPresent() ? TypeMapper.Position.OUTPUT : TypeMapper.Position.STORED);
    JavaClass target = workspace.get(type.findClass().orElseThrow());
    boolean many = type instanceof TypeRef.ListRef;
    boolean mustBeMany =
        annotation.is(HasMany.class)
            || annotation.is(BelongsToMany.class)
            || annotation.is(MorphMany.class)
            || annotation.is(MorphToMany.class);
    if (many != mustBeMany && !annotation.is(Through.class)) {
      throw new CompileProblem(
          location,
          ProblemMessage.WRONG_TYPE,
          "The result of " + annotation,
          mustBeMany ? "List<" + target + ">" : "one " + target,
          method.type());
    }
    RelationModel.JoinModel join =
        new Joins(workspace, owner, method, annotation, target).read(type);
    List<MethodCall> scopes =
        workspace.listings.fixedScopes(method, target, owner.name().packageName());
    boolean needsArguments =
        scopes.size()
                < method.findAnnotation(Scope.class).map(each -> each.strings().size()).orElse(0)
            || method.parameters().stream()
                .anyMatch(each -> !each.type().unwrapped().nullable() && !each.has(Default.class));
    List<String> order =
        workspace.paths.spelled(
            many ? workspace.listings.orderMark(method, target) : method.consume(OrderBy.class));
    return new RelationModel(
        method.name(),
        target.name(),
        Hierarchy.isAbstract(target),
        many,
        type.nullable(),
        join,
        scopes,
        order,
        needsArguments,
        exposure);
  }

  static List<String> orElse(List<String> given, String fallback) {
    return given.isEmpty() ? List.of(fallback) : given;
  }

  static String prefix(AnnotationInfo morphTo, JavaMember method) {
    return morphTo.string().isEmpty() ? method.name() : morphTo.string();
  }
}
