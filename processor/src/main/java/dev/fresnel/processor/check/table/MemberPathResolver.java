package dev.fresnel.processor.check.table;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.column.RelationDeclarations;
import dev.fresnel.processor.check.method.WithPathResolver;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.ComputedModel;
import dev.fresnel.processor.model.DerivedValueModel;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidPathMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Follows the dotted paths of {@code @With} and {@code @OrderBy}. */
public final class MemberPathResolver implements WithPathResolver {

  private final ClassLookup classLookup;
  private final TypeHierarchy hierarchy;
  private final MemberFinder memberFinder;
  private final RelationDeclarations relationDeclarations;
  private final ColumnReader columnReader;
  private final RelationReader relationReader;
  private final AggregateReader aggregateReader;
  private final ComputedReader computedReader;
  private final LinkReader linkReader;

  public MemberPathResolver(
      ClassLookup classLookup,
      TypeHierarchy hierarchy,
      MemberFinder memberFinder,
      RelationDeclarations relationDeclarations,
      ColumnReader columnReader,
      RelationReader relationReader,
      AggregateReader aggregateReader,
      ComputedReader computedReader,
      LinkReader linkReader) {
    this.classLookup = classLookup;
    this.hierarchy = hierarchy;
    this.memberFinder = memberFinder;
    this.relationDeclarations = relationDeclarations;
    this.columnReader = columnReader;
    this.relationReader = relationReader;
    this.aggregateReader = aggregateReader;
    this.computedReader = computedReader;
    this.linkReader = linkReader;
  }

  public LinkReader links() {
    return linkReader;
  }

  /** Reads a computed field, without checking its placeholders. */
  public ComputedModel computed(JavaClass table, JavaMember method) {
    return computedReader.of(table, method);
  }

  /** Joins the steps of a path that begins with an embedded or JSON record into one dotted name. */
  List<String> joinParts(JavaClass table, List<String> steps) {
    return columnReader.find(table, steps.get(0)).flatMap(ColumnModel::record).isPresent()
        ? List.of(String.join(".", steps))
        : steps;
  }

  /** Finds a step of a path, which cannot supply any arguments. */
  TableMemberModel valueOrRelation(
      JavaClass table, String name, Object usedBy, SourceLocation location) {
    TableMemberModel member = tableMember(table, name, usedBy, location);
    if (member.takesArguments()) {
      throw new CompileProblem(location, InvalidPathMessage.COMPUTED_NEEDS_ARGUMENTS, usedBy, name);
    }
    return member;
  }

  public TableMemberModel tableMember(
      JavaClass table, String name, Object usedBy, SourceLocation location) {
    Optional<TableMemberModel> found =
        Stream.<Supplier<Optional<? extends TableMemberModel>>>of(
                () ->
                    columnReader
                        .findPart(table, name)
                        .filter(column -> column.placement() != ColumnModel.Placement.JSON_ELEMENT),
                () -> computedReader.find(table, name),
                () -> aggregateReader.find(table, name),
                () -> relationReader.find(table, name))
            .<TableMemberModel>flatMap(each -> each.get().stream())
            .findFirst();
    if (found.isEmpty()) {
      List<String> known =
          Stream.of(
                  columnReader.componentsWithParts(table).stream()
                      .filter(
                          each ->
                              columnReader.of(table, each).placement()
                                  != ColumnModel.Placement.JSON_ELEMENT)
                      .toList(),
                  aggregateReader.methods(table),
                  memberFinder.computedMethods(table),
                  relationDeclarations.methods(table))
              .flatMap(List::stream)
              .map(JavaMember::name)
              .toList();
      throw new CompileProblem(
          location,
          ProblemMessage.UNKNOWN_MEMBER,
          usedBy,
          table,
          "component, relation or aggregate",
          name,
          CompileProblem.suggest(name, known));
    }
    return found.get() instanceof RelationModel
        ? relationReader.require(table, name, usedBy, location)
        : found.get();
  }

  @Override
  public PathValueType with(JavaClass parent, String path, SourceLocation location) {
    String usedBy = "@With(\"" + path + "\")";
    JavaClass at = parent;
    Optional<String> nullable = Optional.empty();
    List<String> steps = joinParts(at, List.of(path.split("\\.", -1)));
    while (steps.size() > 1) {
      String step = steps.get(0);
      if (!(tableMember(at, step, usedBy, location) instanceof RelationModel relation)
          || relation.many()
          || relation.polymorphic()) {
        throw new CompileProblem(location, InvalidPathMessage.WITH_THROUGH_LIST, usedBy, step);
      }
      nullable = relation.nullable() ? Optional.of(step) : nullable;
      at = classLookup.get(relation.target());
      steps = joinParts(at, steps.subList(1, steps.size()));
    }
    TableMemberModel last = valueOrRelation(at, steps.get(steps.size() - 1), usedBy, location);
    if (last instanceof RelationModel relation) {
      TypeName type =
          relation.many()
              ? ParameterizedTypeName.get(ClassName.get(List.class), relation.target())
              : relation.target();
      return new PathValueType(
          type, relation.nullable() && !relation.many() ? Optional.of(last.name()) : nullable);
    }
    TypeRef type =
        last instanceof ColumnModel column ? column.type() : ((DerivedValueModel) last).type();
    return new PathValueType(
        last instanceof ColumnModel column
            ? column.valueType()
            : type.findLeaf().orElseThrow().java(),
        type.nullable() ? Optional.of(last.name()) : nullable);
  }

  /**
   * Checks each sort path. An error is reported on the annotation, even if a field inherited it.
   */
  public void checkOrder(JavaClass rows, AnnotationInfo orderBy) {
    for (String clause : OrderByParser.normalizedClauses(Optional.of(orderBy))) {
      String path = clause.split(" ", 2)[0];
      sortType(
          rows, List.of(path.split("\\.", -1)), "@OrderBy(\"" + path + "\")", orderBy.location());
    }
  }

  private TypeName sortType(
      JavaClass rows, List<String> steps, String usedBy, SourceLocation location) {
    Set<TypeName> types = new LinkedHashSet<>();
    for (JavaClass table : hierarchy.concreteTypes(rows)) {
      List<String> path = joinParts(table, steps);
      TableMemberModel tableMember =
          linkReader
              .find(table, path.get(0))
              .map(TableMemberModel.class::cast)
              .orElseGet(() -> valueOrRelation(table, path.get(0), usedBy, location));
      if ((tableMember instanceof RelationModel) != (path.size() > 1)) {
        throw new CompileProblem(
            location,
            path.size() > 1
                ? InvalidPathMessage.SORT_PAST_VALUE
                : InvalidPathMessage.SORT_ENDS_AT_RELATION,
            usedBy,
            tableMember.name());
      }
      if (!tableMember.comparable()
          || (tableMember instanceof RelationModel relation
              && relation.polymorphic()
              && relation.picksFirstRow())) {
        throw new CompileProblem(
            location, InvalidPathMessage.NOT_SORTABLE, usedBy, tableMember.name());
      }
      types.add(
          tableMember instanceof RelationModel relation
              ? sortType(
                  classLookup.get(relation.target()),
                  path.subList(1, path.size()),
                  usedBy,
                  location)
              : tableMember instanceof ColumnModel column
                  ? column.valueType()
                  : ((DerivedValueModel) tableMember).type().leaf().java());
    }
    if (types.size() > 1) {
      throw new CompileProblem(
          location, InvalidPathMessage.SORT_TYPES_DIFFER, usedBy, steps.get(0), rows);
    }
    return types.iterator().next();
  }
}
