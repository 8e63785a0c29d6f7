package dev.fresnel.processor.check.table;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.HasOne;
import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.MorphMany;
import dev.fresnel.annotation.MorphOne;
import dev.fresnel.annotation.MorphTo;
import dev.fresnel.annotation.MorphToMany;
import dev.fresnel.annotation.Recursive;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Through;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.column.PolicyLeakChecker;
import dev.fresnel.processor.check.column.RelationDeclarations;
import dev.fresnel.processor.check.column.StorageNames;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidPathMessage;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads how one relation joins its two sides. */
public record JoinReader(
    ClassLookup classLookup,
    TypeHierarchy hierarchy,
    MemberFinder memberFinder,
    ColumnReader columnReader,
    PolicyLeakChecker policyLeakChecker,
    JoinKeyChecker keys,
    JavaClass owner,
    JavaMember method,
    AnnotationInfo mark,
    JavaClass target) {

  /**
   * Reads the join.
   *
   * @param findStep finds a relation of a type by name, for the steps of a {@code @Through} or
   *     {@code @Recursive}
   */
  RelationModel.JoinModel read(
      TypeRef type, BiFunction<JavaClass, String, RelationModel> findStep) {
    if (mark.is(BelongsTo.class)) {
      return belongsTo(type);
    }
    if (mark.is(MorphTo.class)) {
      String prefix = RelationDeclarations.prefix(mark, method);
      targets().forEach(table -> keys.checkMorphKey(owner, prefix, table));
      requireNullable(type, List.of(prefix + "Type", prefix + "Id"));
      StorageNames.requireDistinctStoredNames(targets(), method.location());
      return new RelationModel.MorphToJoin(prefix);
    }
    if (mark.is(HasOne.class) || mark.is(HasMany.class)) {
      List<String> components = RelationDeclarations.orElse(mark.strings(), defaultKey());
      targets().forEach(table -> keys.checkForeignKey(table, components, owner));
      return new RelationModel.HasJoin(components, keys.references(List.of(owner)));
    }
    if (mark.is(MorphOne.class) || mark.is(MorphMany.class)) {
      targets().forEach(table -> keys.checkMorphKey(table, mark.string(), owner));
      return new RelationModel.MorphHasJoin(mark.string());
    }
    if (mark.is(Recursive.class)) {
      return recursive(findStep);
    }
    return mark.is(Through.class) ? through(findStep) : linked();
  }

  private List<JavaClass> targets() {
    return hierarchy.concreteTypes(target);
  }

  /**
   * Derives the foreign key's name from the parent type, or from one of its interfaces if the child
   * has a component named after that.
   */
  private String defaultKey() {
    List<String> candidates =
        hierarchy.withAbstractSupertypes(owner).stream()
            .map(each -> NamingRules.lowerCamel(each.name().simpleName()) + "Id")
            .toList();
    return candidates.stream()
        .filter(columnReader.names(targets().get(0))::contains)
        .findFirst()
        .orElse(candidates.get(0));
  }

  private RelationModel.JoinModel belongsTo(TypeRef type) {
    List<String> components = RelationDeclarations.foreignKey(mark, method);
    targets().forEach(table -> keys.checkForeignKey(owner, components, table));
    requireNullable(type, components);
    requireOneTable("@MorphTo");
    ColumnModel last = keys.column(owner, components.get(components.size() - 1));
    List<String> none = keys.noneValues(last);
    if (!type.nullable() && columnReader.canBeEmpty(owner, last)) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.MUST_BE_NULLABLE,
          method.name() + "()",
          last.name() + " has a value for none");
    }
    return new RelationModel.BelongsToJoin(components, keys.references(targets()), none);
  }

  private void requireNullable(TypeRef type, List<String> components) {
    components.stream()
        .filter(name -> !type.nullable() && keys.column(owner, name).type().nullable())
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

  /** Rejects a target that spans several tables, where a key alone could match a row in each. */
  private void requireOneTable(String instead) {
    if (targets().stream()
            .map(each -> hierarchy.tableOwner(each).map(JavaClass::name))
            .distinct()
            .count()
        > 1) {
      throw new CompileProblem(
          method.location(), InvalidValueMessage.TARGET_IN_SEVERAL_TABLES, mark, target, instead);
    }
  }

  private RelationModel.JoinModel linked() {
    List<String> from = mark.list("from", String.class);
    List<String> to = mark.list("to", String.class);
    String fromType = mark.is(MorphToMany.class) ? mark.string("fromType") : "";
    String toType = mark.is(MorphToMany.class) ? mark.string("toType") : "";
    keys.requireCount(from, owner);
    targets().forEach(table -> keys.requireCount(to, table));
    if (Stream.of(List.of(mark.string("table")), from, to)
        .flatMap(List::stream)
        .anyMatch(String::isBlank)) {
      throw new CompileProblem(method.location(), InvalidValueMessage.BLANK_LINK_NAME, mark);
    }
    StorageNames.requireUnqualified(mark, mark.string("table"));
    if (mark.is(MorphToMany.class) && fromType.isEmpty() && toType.isEmpty()) {
      throw new CompileProblem(method.location(), InvalidValueMessage.NO_TYPE_COLUMN);
    }
    if (toType.isEmpty()) {
      requireOneTable("@MorphToMany with toType");
    }
    StorageNames.requireDistinctStoredNames(targets(), method.location());
    String schema =
        mark.string("schema").isEmpty()
            ? tableAnnotation(owner).string("schema")
            : mark.string("schema");
    return new RelationModel.LinkTableJoin(
        schema, mark.string("table"), from, fromType, to, toType, linkRecord(schema));
  }

  /**
   * Finds the record of the link table. It is one that the target reads with {@code @Link}, or else
   * one in the owner's package.
   */
  private Optional<ClassName> linkRecord(String schema) {
    Stream<ClassName> linked =
        targets().stream()
            .flatMap(table -> memberFinder.relationMethods(table).stream())
            .filter(each -> each.has(Link.class))
            .flatMap(each -> each.type().unwrapped().raw().stream());
    return Stream.concat(linked, classLookup.annotatedIn(owner.name().packageName()).stream())
        .map(classLookup::get)
        .filter(
            each ->
                TypeHierarchy.kind(each) == TypeHierarchy.GraphQLKind.OBJECT
                    && each.has(Table.class)
                    && tableAnnotation(each).string("schema").equals(schema))
        .filter(each -> StorageNames.name(each).equals(mark.string("table")))
        .map(JavaClass::name)
        .findFirst();
  }

  private AnnotationInfo tableAnnotation(JavaClass type) {
    return hierarchy
        .tableOwner(type)
        .flatMap(each -> each.findAnnotation(Table.class))
        .orElseThrow();
  }

  private RelationModel.JoinModel through(BiFunction<JavaClass, String, RelationModel> findStep) {
    List<String> steps = mark.strings();
    if (steps.size() < 2) {
      throw new CompileProblem(method.location(), InvalidPathMessage.THROUGH_TOO_SHORT);
    }
    JavaClass at = owner;
    for (int i = 0; i < steps.size(); i++) {
      RelationModel step = findStep.apply(at, steps.get(i));
      if (step.polymorphic() && (i < steps.size() - 1 || step.picksFirstRow())) {
        throw new CompileProblem(
            method.location(), InvalidPathMessage.THROUGH_POLYMORPHIC_STEP, step.name());
      }
      checkStep(step);
      at = classLookup.get(step.target());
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

  private RelationModel.JoinModel recursive(BiFunction<JavaClass, String, RelationModel> findStep) {
    RelationModel step = findStep.apply(owner, mark.string());
    if (!step.target().equals(owner.name())) {
      throw new CompileProblem(
          method.location(),
          InvalidPathMessage.RECURSIVE_NOT_SELF,
          step.name(),
          step.target().simpleName(),
          owner);
    }
    if (!target.name().equals(owner.name())) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.WRONG_TYPE,
          "The rows of " + method.name() + "()",
          owner,
          target);
    }
    if (isRecursive(owner, step, findStep)) {
      throw new CompileProblem(method.location(), InvalidPathMessage.RECURSIVE_TWICE, step.name());
    }
    if (mark.number("maxDepth") < 1) {
      throw new CompileProblem(
          method.location(), InvalidPathMessage.RECURSIVE_DEPTH, mark.number("maxDepth"));
    }
    columnReader.requireKey(owner, mark, method.location(), "");
    checkStep(step);
    return new RelationModel.RecursiveJoin(
        step.name(), mark.number("maxDepth"), mark.flag("includeSelf"));
  }

  private boolean isRecursive(
      JavaClass start,
      RelationModel relation,
      BiFunction<JavaClass, String, RelationModel> findStep) {
    if (relation.join() instanceof RelationModel.ThroughJoin through) {
      JavaClass at = start;
      for (String name : through.steps()) {
        RelationModel step = findStep.apply(at, name);
        if (isRecursive(at, step, findStep)) {
          return true;
        }
        at = classLookup.get(step.target());
      }
    }
    return relation.join() instanceof RelationModel.RecursiveJoin;
  }

  private void checkStep(RelationModel step) {
    if (step.picksFirstRow()
        && !(step.join() instanceof RelationModel.HasJoin
            || step.join() instanceof RelationModel.MorphHasJoin)) {
      throw new CompileProblem(
          method.location(), InvalidPathMessage.THROUGH_PICKING_STEP, mark, step.name());
    }
    policyLeakChecker.requireNoLeak(step.visibility(), method, step.name());
  }

  /** Holds the collaborators that all instances share. */
  public record Factory(
      ClassLookup classLookup,
      ProblemReport report,
      RelationDeclarations relationDeclarations,
      TypeHierarchy hierarchy,
      MemberFinder memberFinder,
      ColumnReader columnReader,
      PolicyLeakChecker policyLeakChecker) {
    JoinReader create(JavaClass owner, JavaMember method, AnnotationInfo mark, JavaClass target) {
      return new JoinReader(
          classLookup,
          hierarchy,
          memberFinder,
          columnReader,
          policyLeakChecker,
          new JoinKeyChecker(report, relationDeclarations, columnReader, method, mark),
          owner,
          method,
          mark,
          target);
    }
  }
}
