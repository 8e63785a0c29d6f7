package dev.fresnel.processor.check;

import dev.fresnel.annotation.Discriminator;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.RowRule;
import dev.fresnel.annotation.StoredAs;
import dev.fresnel.annotation.Table;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.model.Storage;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.report.Report;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads where and how a type is stored. */
record Tables(Workspace workspace) {

  static String name(JavaClass owner) {
    return owner
        .peek(Table.class)
        .map(Mark::string)
        .filter(name -> !name.isBlank())
        .orElse(Names.snake(owner.name().simpleName()));
  }

  /** A name with a dot is taken as it stands only beside a schema, where it cannot hold one. */
  static void requireUnqualified(Mark mark, String table) {
    int dot = table.lastIndexOf('.');
    if (dot >= 0 && mark.string("schema").isEmpty()) {
      throw new Problem(
          mark.site(),
          Message.DOTTED_TABLE,
          mark,
          table,
          table.substring(dot + 1),
          table.substring(0, dot));
    }
  }

  static String storedAs(JavaClass type) {
    Optional<Mark> mark = type.take(StoredAs.class);
    if (mark.filter(each -> each.string().isEmpty()).isPresent()) {
      throw new Problem(
          type.site(),
          Message.INVALID_VALUE,
          "@StoredAs",
          "a type is stored as text, such as @StoredAs(\"article\")");
    }
    return mark.map(Mark::string).orElse(type.name().simpleName());
  }

  static void requireDistinctStoredNames(List<JavaClass> types, Site site) {
    Map<String, JavaClass> seen = new HashMap<>();
    for (JavaClass type : types) {
      JavaClass twin = seen.putIfAbsent(storedAs(type), type);
      if (twin != null) {
        throw new Problem(site, Message.DUPLICATE_STORED, twin, type, storedAs(type), "@StoredAs");
      }
    }
  }

  /** The storage of a type in the table that it, or one of its interfaces, declares. */
  Storage read(JavaClass type, JavaClass owner) {
    Report report = workspace.report;
    Mark table = owner.take(Table.class).orElseThrow();
    report.check(owner.site(), () -> requireUnqualified(table, table.string()));
    Optional<String> discriminator = discriminator(owner);
    List<StoredColumn> columns = columns(type);
    String from = type.name().packageName();
    List<JavaMember> rules =
        workspace.hierarchy.lineage(type).stream()
            .flatMap(each -> each.methods().stream())
            .filter(each -> each.takes(RowRule.class))
            .toList();
    List<Relation> relations =
        report.each(workspace.relations.methods(type), method -> relation(type, method));
    return new Storage(
        table.string("schema"),
        name(owner),
        discriminator,
        storedAs(type),
        columns,
        relations,
        report.each(
            workspace.aggregates.methods(type), method -> workspace.aggregates.of(type, method)),
        report.each(
            rules,
            rule ->
                new Parameters(workspace, from, rule.site())
                    .invocation(workspace.calls.condition(rule, from, rule.site()))));
  }

  private static Optional<String> discriminator(JavaClass owner) {
    if (!Hierarchy.isAbstract(owner)) {
      return Optional.empty();
    }
    Optional<String> column = owner.take(Discriminator.class).map(Mark::string);
    if (column.filter(name -> !name.isBlank()).isEmpty()) {
      throw new Problem(
          owner.site(),
          Message.INVALID_VALUE,
          "@Table on an interface",
          "name the column that tells its types apart, with @Discriminator(\"kind\")");
    }
    return column;
  }

  private List<StoredColumn> columns(JavaClass type) {
    List<StoredColumn> columns = workspace.columns.all(type);
    if (workspace.members.components(type).stream().noneMatch(each -> each.has(Id.class))) {
      workspace.report.add(type.site(), Message.MISSING_KEY, type);
    }
    columns.stream()
        .filter(StoredColumn::softDelete)
        .skip(1)
        .forEach(
            each ->
                workspace.report.add(
                    each.exposure().site(),
                    Message.INVALID_VALUE,
                    "@SoftDelete",
                    "a table can have only one"));
    return columns;
  }

  /** Its order is checked only once it is read, since the path may lead back through it. */
  private Relation relation(JavaClass type, JavaMember method) {
    Relation relation = workspace.relations.of(type, method);
    if (!relation.order().isEmpty()) {
      JavaClass rows = workspace.get(relation.target());
      workspace.paths.checkOrder(rows, workspace.listings.orderMark(method, rows).orElseThrow());
    }
    return relation;
  }
}
