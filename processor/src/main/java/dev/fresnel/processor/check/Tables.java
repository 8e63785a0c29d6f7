package dev.fresnel.processor.check;

import dev.fresnel.annotation.CreatedAt;
import dev.fresnel.annotation.Discriminator;
import dev.fresnel.annotation.Filled;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.StoredAs;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.UpdatedAt;
import dev.fresnel.annotation.Validate;
import dev.fresnel.annotation.Version;
import dev.fresnel.annotation.WriteGuard;
import dev.fresnel.annotation.WritePolicy;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.GuardModel;
import dev.fresnel.processor.model.LinkWriteRules;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads where and how a type is stored. */
record Tables(Workspace workspace) {

  static String name(JavaClass owner) {
    return owner
        .findAnnotation(Table.class)
        .map(AnnotationInfo::string)
        .filter(name -> !name.isBlank())
        .orElse(NamingRules.snake(owner.name().simpleName()));
  }

  /** A name with a dot is taken as it stands only beside a schema, where it cannot hold one. */
  static void requireUnqualified(AnnotationInfo annotation, String table) {
    int dot = table.lastIndexOf('.');
    if (dot >= 0 && annotation.string("schema").isEmpty()) {
      throw new CompileProblem(
          annotation.location(),
          ProblemMessage.DOTTED_TABLE,
          annotation,
          table,
          table.substring(dot + 1),
          table.substring(0, dot));
    }
  }

  static String storedAs(JavaClass type) {
    Optional<AnnotationInfo> annotation = type.consume(StoredAs.class);
    if (annotation.filter(each -> each.string().isEmpty()).isPresent()) {
      throw new CompileProblem(
          type.location(),
          ProblemMessage.INVALID_VALUE,
          "@StoredAs",
          "a type is stored as text, such as @StoredAs(\"article\")");
    }
    return annotation.map(AnnotationInfo::string).orElse(type.name().simpleName());
  }

  static void requireDistinctStoredNames(List<JavaClass> types, SourceLocation location) {
    Map<String, JavaClass> seen = new HashMap<>();
    for (JavaClass type : types) {
      JavaClass duplicate = seen.putIfAbsent(storedAs(type), type);
      if (duplicate != null) {
        throw new CompileProblem(
            location,
            ProblemMessage.DUPLICATE_STORED,
            duplicate,
            type,
            storedAs(type),
            "@StoredAs");
      }
    }
  }

  /** The storage of a type in the table that it, or one of its interfaces, declares. */
  TableModel read(JavaClass type, JavaClass owner) {
    ProblemReport report = workspace.report;
    AnnotationInfo table = owner.consume(Table.class).orElseThrow();
    report.check(owner.location(), () -> requireUnqualified(table, table.string()));
    Optional<String> discriminator = discriminator(owner);
    List<ColumnModel> columns = columns(type);
    String from = type.name().packageName();
    List<JavaMember> rules =
        workspace.hierarchy.lineage(type).stream()
            .flatMap(each -> each.methods().stream())
            .filter(each -> each.consumeIfPresent(RowRule.class))
            .toList();
    List<RelationModel> relations =
        report.mapValid(workspace.relations.methods(type), method -> relation(type, method));
    return new TableModel(
        table.string("schema"),
        name(owner),
        discriminator,
        storedAs(type),
        columns,
        relations,
        report.mapValid(
            workspace.aggregates.methods(type), method -> workspace.aggregates.of(type, method)),
        report.mapValid(
            rules,
            rule ->
                new Parameters(workspace, from, rule.location())
                    .invocation(workspace.calls.condition(rule, from, rule.location()))),
        linkWriteRules(type));
  }

  /** Reads the annotations without consuming them: only a write gives them a meaning. */
  private LinkWriteRules linkWriteRules(JavaClass type) {
    List<JavaClass> lineage = workspace.hierarchy.lineage(type);
    List<JavaMember> components = workspace.members.components(type);
    Map<String, List<GuardModel>> guards = new TreeMap<>();
    guards.put("", lineage.stream().flatMap(Tables::writeGuards).toList());
    components.forEach(each -> guards.put(each.name(), writeGuards(each).toList()));
    guards.values().removeIf(List::isEmpty);
    return new LinkWriteRules(
        guards,
        lineage.stream().anyMatch(each -> each.has(Policy.class) || each.has(WritePolicy.class)),
        Stream.of(Filled.class, CreatedAt.class, UpdatedAt.class, Version.class, Validate.class)
            .filter(
                annotation ->
                    Stream.concat(type.declarations(), components.stream())
                        .anyMatch(each -> each.has(annotation)))
            .map(annotation -> "@" + annotation.getSimpleName())
            .toList());
  }

  private static Stream<GuardModel> writeGuards(Declaration declaration) {
    return declaration.annotations().stream()
        .filter(annotation -> annotation.is(WriteGuard.class))
        .map(annotation -> new GuardModel(annotation.strings(), false));
  }

  private static Optional<String> discriminator(JavaClass owner) {
    if (!Hierarchy.isAbstract(owner)) {
      return Optional.empty();
    }
    Optional<String> column = owner.consume(Discriminator.class).map(AnnotationInfo::string);
    if (column.filter(name -> !name.isBlank()).isEmpty()) {
      throw new CompileProblem(
          owner.location(),
          ProblemMessage.INVALID_VALUE,
          "@Table on an interface",
          "name the column that tells its types apart, with @Discriminator(\"kind\")");
    }
    return column;
  }

  private List<ColumnModel> columns(JavaClass type) {
    List<ColumnModel> columns = workspace.columns.all(type);
    if (workspace.members.components(type).stream().noneMatch(each -> each.has(Id.class))) {
      workspace.report.add(type.location(), ProblemMessage.MISSING_KEY, type);
    }
    columns.stream()
        .filter(ColumnModel::softDelete)
        .skip(1)
        .forEach(
            each ->
                workspace.report.add(
                    each.visibility().location(),
                    ProblemMessage.INVALID_VALUE,
                    "@SoftDelete",
                    "a table can have only one"));
    return columns;
  }

  /** Its order is checked only once it is read, since the path may lead back through it. */
  private RelationModel relation(JavaClass type, JavaMember method) {
    RelationModel relation = workspace.relations.of(type, method);
    if (!relation.order().isEmpty()) {
      JavaClass rows = workspace.get(relation.target());
      workspace.paths.checkOrder(rows, workspace.listings.orderMark(method, rows).orElseThrow());
    }
    return relation;
  }
}
