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
import dev.fresnel.processor.model.Facet;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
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
  private final Memo<List<Object>, Relation> relations = new Memo<>();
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

  Optional<Relation> find(JavaClass type, String name) {
    return Members.named(methods(type), name).map(method -> of(type, method));
  }

  /** A relation that something else builds on, which must then have a meaning without arguments. */
  Relation require(JavaClass type, String name, Object user, Site site) {
    Relation relation =
        find(type, name)
            .orElseThrow(
                () ->
                    new Problem(
                        site,
                        Message.UNKNOWN_MEMBER,
                        user,
                        type,
                        "relation",
                        name,
                        Problem.suggest(
                            name, methods(type).stream().map(JavaMember::name).toList())));
    if (relation.needsArguments()) {
      throw new Problem(
          site,
          Message.INVALID_PATH,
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
                          .filter(each -> each.equals(method.site().type().enclosingClassName()))
                          .findFirst()
                          .orElse(owner.name());
                  workspace
                      .report
                      .attempt(method.site(), () -> of(owner, method))
                      .filter(
                          each ->
                              each.join() instanceof Relation.Has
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
                                                  ((Relation.Has) relation.join()).components(),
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
                            method.peek(BelongsTo.class).stream()
                                .flatMap(
                                    mark -> orElse(mark.strings(), method.name() + "Id").stream()),
                            method.peek(MorphTo.class).stream()
                                .map(mark -> prefix(mark, method) + "Id")))
                .collect(Collectors.toSet()));
  }

  Relation of(JavaClass type, JavaMember method) {
    List<Object> key = List.of(type.name(), method.name());
    return relations.get(
        key,
        () -> {
          if (!reading.add(key)) {
            throw new Problem(
                method.site(),
                Message.INVALID_PATH,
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

  private Relation read(JavaClass owner, JavaMember method) {
    Site site = method.site();
    Mark mark = Members.takeOne(method, Members.RELATIONS).orElseThrow();
    workspace.hierarchy.requireStored(owner, mark, site);
    if (workspace.columns.names(owner).contains(method.name())) {
      throw new Problem(site, Message.DUPLICATE_MEMBER, owner, method.name());
    }
    Facet.Exposure exposure = workspace.access.exposure(owner, method);
    Ref type =
        workspace.listings.rowsType(
            method,
            mark,
            exposure.field().isPresent() ? TypeMapper.Position.OUTPUT : TypeMapper.Position.STORED);
    JavaClass target = workspace.get(type.findClass().orElseThrow());
    boolean many = type instanceof Ref.ListOf;
    boolean mustBeMany =
        mark.is(HasMany.class)
            || mark.is(BelongsToMany.class)
            || mark.is(MorphMany.class)
            || mark.is(MorphToMany.class);
    if (many != mustBeMany && !mark.is(Through.class)) {
      throw new Problem(
          site,
          Message.WRONG_TYPE,
          "The result of " + mark,
          mustBeMany ? "List<" + target + ">" : "one " + target,
          method.type());
    }
    Relation.Join join = new Joins(workspace, owner, method, mark, target).read(type);
    List<Invocation> scopes =
        workspace.listings.fixedScopes(method, target, owner.name().packageName());
    boolean needsArguments =
        scopes.size() < method.peek(Scope.class).map(each -> each.strings().size()).orElse(0)
            || method.parameters().stream()
                .anyMatch(each -> !each.type().unwrapped().nullable() && !each.has(Default.class));
    List<String> order =
        workspace.paths.spelled(
            many ? workspace.listings.orderMark(method, target) : method.take(OrderBy.class));
    return new Relation(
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

  static String prefix(Mark morphTo, JavaMember method) {
    return morphTo.string().isEmpty() ? method.name() : morphTo.string();
  }
}
