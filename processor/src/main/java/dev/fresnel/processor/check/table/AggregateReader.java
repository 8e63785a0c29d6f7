package dev.fresnel.processor.check.table;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Average;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Maximum;
import dev.fresnel.annotation.Minimum;
import dev.fresnel.annotation.internal.ValueCategory;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.column.PolicyLeakChecker;
import dev.fresnel.processor.check.method.ScopeReader;
import dev.fresnel.processor.check.type.AccessChecker;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.check.type.ResultCache;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.check.type.TypeMapper;
import dev.fresnel.processor.model.AggregateModel;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidPathMessage;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads aggregate methods, such as those with {@code @Count} or {@code @Sum}. */
public final class AggregateReader {

  /** An aggregate method. It has a relation unless it is a root field. */
  public record AggregateMethod(
      AggregateModel.AggregateFunction summary,
      Optional<RelationModel> relation,
      JavaClass rows,
      TypeRef.LeafRef type) {}

  private final ClassLookup classLookup;
  private final TypeHierarchy hierarchy;
  private final AccessChecker accessChecker;
  private final MemberFinder memberFinder;
  private final TypeMapper typeMapper;
  private final ColumnReader columnReader;
  private final ScopeReader scopeReader;
  private final PolicyLeakChecker policyLeakChecker;
  private final RelationReader relationReader;
  private final ResultCache<List<Object>, AggregateModel> aggregates = new ResultCache<>();

  public AggregateReader(
      ClassLookup classLookup,
      TypeHierarchy hierarchy,
      AccessChecker accessChecker,
      MemberFinder memberFinder,
      TypeMapper typeMapper,
      ColumnReader columnReader,
      ScopeReader scopeReader,
      PolicyLeakChecker policyLeakChecker,
      RelationReader relationReader) {
    this.classLookup = classLookup;
    this.hierarchy = hierarchy;
    this.accessChecker = accessChecker;
    this.memberFinder = memberFinder;
    this.typeMapper = typeMapper;
    this.columnReader = columnReader;
    this.scopeReader = scopeReader;
    this.policyLeakChecker = policyLeakChecker;
    this.relationReader = relationReader;
  }

  /**
   * Returns the aggregate methods without parameters. Filters and sorts treat these like columns.
   */
  List<JavaMember> methods(JavaClass type) {
    return memberFinder.relationMethods(type).stream()
        .filter(
            each ->
                MemberFinder.hasAny(each, MemberFinder.AGGREGATES) && each.parameters().isEmpty())
        .toList();
  }

  Optional<AggregateModel> find(JavaClass type, String name) {
    return MemberFinder.named(methods(type), name).map(method -> of(type, method));
  }

  AggregateModel of(JavaClass type, JavaMember method) {
    return aggregates.get(
        List.of(type.name(), method.name()),
        () -> {
          AggregateMethod reading = read(Optional.of(type), method, type.name().packageName());
          if (columnReader.names(type).contains(method.name())) {
            throw new CompileProblem(
                method.location(), ProblemMessage.DUPLICATE_MEMBER, type, method.name());
          }
          return new AggregateModel(
              method.name(),
              reading.summary(),
              reading.relation().orElseThrow().name(),
              reading.type(),
              scopeReader.fixedScopes(method, reading.rows(), type.name().packageName()),
              accessChecker.visibility(type, method));
        });
  }

  public AggregateMethod read(Optional<JavaClass> owner, JavaMember method, String fromPackage) {
    SourceLocation location = method.location();
    AnnotationInfo annotation =
        MemberFinder.consumeOneOf(
                method,
                Stream.concat(MemberFinder.AGGREGATES.stream(), MemberFinder.RELATIONS.stream())
                    .toList())
            .orElseThrow();
    boolean count = annotation.is(Count.class);
    List<String> parts =
        annotation.string().isEmpty()
            ? List.of()
            : List.of(annotation.string().split("\\.", count ? -1 : owner.isPresent() ? 2 : 1));
    if (parts.size() != (owner.isPresent() ? 1 : 0) + (count ? 0 : 1)
        || annotation.className("of").isPresent() == owner.isPresent()) {
      String form =
          owner.isPresent()
              ? (count
                  ? "(\"tracks\"), naming a relation"
                  : "(\"tracks.milliseconds\"), naming a relation and its component")
              : count
                  ? "(of = Track.class) on a root field"
                  : "(value = \"milliseconds\", of = Track.class) on a root field";
      throw new CompileProblem(location, InvalidValueMessage.AGGREGATE_ARGUMENTS, annotation, form);
    }
    owner.ifPresent(type -> hierarchy.requireStored(type, annotation, location));
    Optional<RelationModel> relation =
        owner.map(type -> relationReader.require(type, parts.get(0), annotation, location));
    if (relation.isPresent() && !relation.get().many()) {
      throw new CompileProblem(
          location, InvalidPathMessage.AGGREGATE_OF_ONE_ROW, annotation, parts.get(0));
    }
    relation.ifPresent(
        each -> policyLeakChecker.requireNoLeak(each.visibility(), method, each.name()));
    JavaClass rows =
        classLookup.get(
            relation.map(RelationModel::target).or(() -> annotation.className("of")).orElseThrow());
    hierarchy.requireStored(rows, annotation, location);
    Optional<ColumnModel> column =
        count
            ? Optional.empty()
            : Optional.of(
                columnReader.requireValueInAllTypes(
                    rows, parts.get(parts.size() - 1), annotation, location));
    column.ifPresent(each -> policyLeakChecker.requireNoLeak(rows, method, each.name()));
    if (!(typeMapper.map(method.type(), method, TypeMapper.Position.OUTPUT, fromPackage)
        instanceof TypeRef.LeafRef type)) {
      throw new CompileProblem(
          location,
          ProblemMessage.WRONG_TYPE,
          "The result of " + annotation,
          "a scalar",
          method.type());
    }
    check(annotation, column, type, method);
    return new AggregateMethod(
        new AggregateModel.AggregateFunction(
            NamingRules.lowerCamel(annotation.type().simpleName()),
            column.map(ColumnModel::name).orElse("")),
        relation,
        rows,
        type);
  }

  private static void check(
      AnnotationInfo annotation,
      Optional<ColumnModel> column,
      TypeRef.LeafRef result,
      JavaMember method) {
    boolean extreme = annotation.is(Minimum.class) || annotation.is(Maximum.class);
    LeafType summed = column.map(ColumnModel::leaf).orElse(BuiltinScalar.INT);
    if (column.filter(ColumnModel::array).isPresent()
        || !(extreme
            ? summed.category().ordered() || summed.category() == ValueCategory.TEXT
            : summed.category().additive())) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.WRONG_TYPE,
          "The component of " + annotation,
          extreme ? "a number, a time, text or a @Ranked enum" : "a number or a Duration",
          column.orElseThrow().declared());
    }
    List<BuiltinScalar> whole =
        List.of(
            BuiltinScalar.INT,
            BuiltinScalar.LONG,
            BuiltinScalar.BIG_INTEGER,
            BuiltinScalar.DECIMAL);
    List<TypeName> allowed =
        (extreme
                ? Stream.of(summed)
                : annotation.is(Count.class)
                    ? Stream.of(BuiltinScalar.INT, BuiltinScalar.LONG)
                    : annotation.is(Average.class) && summed.category().numeric()
                        ? Stream.of(BuiltinScalar.DOUBLE)
                        : summed.category() == ValueCategory.INTEGER
                            ? whole.stream()
                            : summed.base() == BuiltinScalar.FLOAT
                                    || summed.base() == BuiltinScalar.DOUBLE
                                ? Stream.of(BuiltinScalar.DOUBLE)
                                : Stream.of(summed.base(), summed))
            .map(LeafType::java)
            .distinct()
            .toList();
    if (!allowed.contains(result.leaf().java())) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.WRONG_TYPE,
          "The result of " + annotation,
          allowed.stream()
              .map(each -> each instanceof ClassName name ? name.simpleName() : each.toString())
              .collect(Collectors.joining(" or ")),
          method.type());
    }
    if ((extreme || annotation.is(Average.class)) && !result.nullable()) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.MUST_BE_NULLABLE,
          method.name() + "()",
          "there may be no rows");
    }
  }
}
