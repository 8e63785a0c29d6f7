package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.MorphMany;
import dev.fresnel.annotation.MorphOne;
import dev.fresnel.annotation.MorphTo;
import dev.fresnel.annotation.MorphToMany;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads how one relation joins its two sides. */
record Joins(
    Workspace workspace,
    JavaClass owner,
    JavaMember method,
    AnnotationInfo mark,
    JavaClass target) {

  RelationModel.JoinModel read(TypeRef type) {
    if (mark.is(BelongsTo.class)) {
      List<String> components = Relations.orElse(mark.strings(), method.name() + "Id");
      targets().forEach(table -> pointAt(owner, components, table));
      requireNullable(type, components);
      requireOneTable("@MorphTo");
      return new RelationModel.BelongsToJoin(components);
    }
    if (mark.is(MorphTo.class)) {
      String prefix = Relations.prefix(mark, method);
      targets().forEach(table -> morph(owner, prefix, table));
      requireNullable(type, List.of(prefix + "Type", prefix + "Id"));
      Tables.requireDistinctStoredNames(targets(), method.location());
      return new RelationModel.MorphToJoin(prefix);
    }
    if (mark.is(HasOne.class) || mark.is(HasMany.class)) {
      List<String> components = Relations.orElse(mark.strings(), defaultKey());
      targets().forEach(table -> pointAt(table, components, owner));
      return new RelationModel.HasJoin(components);
    }
    if (mark.is(MorphOne.class) || mark.is(MorphMany.class)) {
      targets().forEach(table -> morph(table, mark.string(), owner));
      return new RelationModel.MorphHasJoin(mark.string());
    }
    return mark.is(Through.class) ? through() : linked();
  }

  private List<JavaClass> targets() {
    return workspace.hierarchy.concrete(target);
  }

  /** Named after the parent, or after an interface of it that the child has a key to. */
  private String defaultKey() {
    List<String> candidates =
        workspace.hierarchy.lineage(owner).stream()
            .map(each -> NamingRules.lowerCamel(each.name().simpleName()) + "Id")
            .toList();
    return candidates.stream()
        .filter(workspace.columns.names(targets().get(0))::contains)
        .findFirst()
        .orElse(candidates.get(0));
  }

  private void pointAt(JavaClass from, List<String> components, JavaClass to) {
    List<ColumnModel> key = workspace.columns.key(to);
    List<ColumnModel> foreign = components.stream().map(name -> column(from, name)).toList();
    requireCount(components, to);
    for (int i = 0; i < key.size(); i++) {
      if (foreign.get(i).array() || !foreign.get(i).leaf().canJoin(key.get(i).leaf())) {
        throw new CompileProblem(
            method.location(),
            ProblemMessage.KEY_TYPE,
            from + "." + components.get(i),
            foreign.get(i).declared(),
            to + "." + key.get(i).name(),
            key.get(i).declared());
      }
    }
  }

  private void requireCount(List<String> names, JavaClass pointedAt) {
    List<String> key = workspace.columns.key(pointedAt).stream().map(ColumnModel::name).toList();
    if (names.size() != key.size()) {
      throw new CompileProblem(
          method.location(), ProblemMessage.KEY_COUNT, mark, names, pointedAt, key);
    }
  }

  private void morph(JavaClass from, String prefix, JavaClass to) {
    ColumnModel type = column(from, prefix + "Type");
    if (type.array() || type.leaf() != BuiltinScalar.STRING) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.WRONG_TYPE,
          from + "." + type.name(),
          "String",
          type.declared());
    }
    pointAt(from, List.of(prefix + "Id"), to);
  }

  private ColumnModel column(JavaClass type, String name) {
    String written =
        mark
            + (mark.values().get("value") instanceof List<?> names && names.contains(name)
                ? "(\"" + name + "\")"
                : "");
    return workspace.columns.shared(type, name, written, method.location());
  }

  private void requireNullable(TypeRef type, List<String> components) {
    components.stream()
        .filter(name -> !type.nullable() && column(owner, name).type().nullable())
        .findFirst()
        .ifPresent(
            name -> {
              throw new CompileProblem(
                  method.location(),
                  ProblemMessage.MUST_BE_NULLABLE,
                  method.name() + "()",
                  name + " is nullable");
            });
  }

  /** A key alone could match a row in each of several tables. */
  private void requireOneTable(String instead) {
    if (targets().stream()
            .map(each -> workspace.hierarchy.tableOwner(each).map(JavaClass::name))
            .distinct()
            .count()
        > 1) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.INVALID_VALUE,
          mark,
          "the types of " + target + " are in several tables, so use " + instead);
    }
  }

  private RelationModel.JoinModel linked() {
    List<String> from = mark.list("from", String.class);
    List<String> to = mark.list("to", String.class);
    String fromType = mark.is(MorphToMany.class) ? mark.string("fromType") : "";
    String toType = mark.is(MorphToMany.class) ? mark.string("toType") : "";
    requireCount(from, owner);
    targets().forEach(table -> requireCount(to, table));
    if (Stream.of(List.of(mark.string("table")), from, to)
        .flatMap(List::stream)
        .anyMatch(String::isBlank)) {
      throw new CompileProblem(
          method.location(), ProblemMessage.INVALID_VALUE, mark, "a name is blank");
    }
    Tables.requireUnqualified(mark, mark.string("table"));
    if (mark.is(MorphToMany.class) && fromType.isEmpty() && toType.isEmpty()) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.INVALID_VALUE,
          mark,
          "name the type column in fromType or toType, or use @BelongsToMany");
    }
    if (toType.isEmpty()) {
      requireOneTable("@MorphToMany with toType");
    }
    Tables.requireDistinctStoredNames(targets(), method.location());
    String schema =
        mark.string("schema").isEmpty() ? tableMark(owner).string("schema") : mark.string("schema");
    return new RelationModel.LinkTableJoin(
        schema, mark.string("table"), from, fromType, to, toType, linkRecord(schema));
  }

  /**
   * The link table's own record: one that the target reads with {@code @Link}, or else one beside
   * the owner.
   */
  private Optional<ClassName> linkRecord(String schema) {
    Stream<ClassName> linked =
        targets().stream()
            .flatMap(table -> workspace.members.declared(table).stream())
            .filter(each -> each.has(Link.class))
            .flatMap(each -> each.type().unwrapped().raw().stream());
    return Stream.concat(linked, workspace.classes.annotatedIn(owner.name().packageName()).stream())
        .map(workspace::get)
        .filter(
            each ->
                Hierarchy.kind(each) == Hierarchy.Kind.OBJECT
                    && each.has(Table.class)
                    && tableMark(each).string("schema").equals(schema))
        .filter(each -> Tables.name(each).equals(mark.string("table")))
        .map(JavaClass::name)
        .findFirst();
  }

  private AnnotationInfo tableMark(JavaClass type) {
    return workspace
        .hierarchy
        .tableOwner(type)
        .flatMap(each -> each.findAnnotation(Table.class))
        .orElseThrow();
  }

  private RelationModel.JoinModel through() {
    List<String> steps = mark.strings();
    if (steps.size() < 2) {
      throw new CompileProblem(
          method.location(), ProblemMessage.INVALID_PATH, mark, "name at least two relations");
    }
    JavaClass at = owner;
    for (int i = 0; i < steps.size(); i++) {
      RelationModel step = workspace.relations.require(at, steps.get(i), mark, method.location());
      if (step.polymorphic() && (i < steps.size() - 1 || step.picksFirstRow())) {
        throw new CompileProblem(
            method.location(),
            ProblemMessage.INVALID_PATH,
            mark,
            step.name() + " returns several types, so only its rows as they are can end the chain");
      }
      if (step.picksFirstRow()
          && !(step.join() instanceof RelationModel.HasJoin
              || step.join() instanceof RelationModel.MorphHasJoin)) {
        throw new CompileProblem(
            method.location(),
            ProblemMessage.INVALID_PATH,
            mark,
            step.name() + " picks one row of several joins; name those relations instead");
      }
      workspace.fields.requireNoLeak(step.visibility(), method, step.name());
      at = workspace.get(step.target());
    }
    if (!at.name().equals(target.name())) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.WRONG_TYPE,
          "The rows of " + method.name() + "()",
          at + ", where the chain ends",
          target);
    }
    return new RelationModel.ThroughJoin(steps);
  }
}
