package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Table;
import dev.fresnel.processor.check.ModelReader;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.LinkWriteRules;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.RuledRecord;
import dev.fresnel.processor.source.SourceLocation;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the records that describe a schema's link tables. A relation names its link table by a
 * string, so nothing else leads to such a record. The runtime applies the rules of those found.
 *
 * @param compiled the top-level types of this compilation that Fresnel has processed
 */
public record LinkRecordFinder(
    ModelReader modelReader, ClassName root, Collection<ClassName> compiled) {

  /** The name of a type's table, in lower case, if the type has rules that a link would need. */
  public static Optional<String> tableWithRules(ModelReader modelReader, ClassName type) {
    return tableName(modelReader, type).filter(unused -> hasRules(modelReader, type));
  }

  /** The records with rules that are named like a link table of the given classes. */
  List<ClassName> find(Collection<ClassModel> classes) {
    Set<String> linkTables =
        classes.stream()
            .flatMap(each -> each.storage().stream())
            .flatMap(table -> table.relations().stream())
            .flatMap(LinkRecordFinder::linkTable)
            .map(link -> link.table().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    if (linkTables.isEmpty()) {
      return List.of();
    }
    Stream<ClassName> nearby =
        packages(classes).stream()
            .flatMap(name -> modelReader.classes().annotatedIn(name).stream());
    Stream<ClassName> indexed =
        linkTables.stream()
            .sorted()
            .flatMap(table -> modelReader.classes().recordsWithRules(table).stream())
            .filter(each -> !compiled.contains(each.type().topLevelClassName()))
            .filter(each -> isOurs(each.type().packageName(), each.rootPackages(), classes))
            .map(RuledRecord::type);
    return Stream.concat(nearby, indexed)
        .distinct()
        .filter(type -> tableName(modelReader, type).filter(linkTables::contains).isPresent())
        .filter(type -> !isInsideAnotherRoot(type) && hasRules(modelReader, type))
        .toList();
  }

  /** Reports the rules of a link record that a writable relation over its table cannot apply. */
  void checkWrites(Collection<ClassModel> classes) {
    classes.stream()
        .flatMap(each -> each.writes().mappings().values().stream())
        .flatMap(this::writtenRelations)
        .distinct()
        .forEach(
            relation ->
                linkTable(relation)
                    .forEach(link -> classes.forEach(each -> check(relation, link, each))));
  }

  private Stream<RelationModel> writtenRelations(WritePlan.InputMapping form) {
    Set<String> names =
        form.fields().stream()
            .filter(WritePlan.RelationMapping.class::isInstance)
            .map(slot -> ((WritePlan.RelationMapping) slot).relation())
            .collect(Collectors.toSet());
    return modelReader.classModel(form.table()).flatMap(ClassModel::storage).stream()
        .flatMap(table -> table.relations().stream())
        .filter(relation -> names.contains(relation.name()));
  }

  /** Only the database knows whether a name with a schema and one without are the same table. */
  private void check(RelationModel relation, RelationModel.LinkTableJoin link, ClassModel record) {
    TableModel table = record.storage().orElse(null);
    if (table == null
        || link.record().filter(record.source()::equals).isPresent()
        || !table.table().equalsIgnoreCase(link.table())
        || !table.schema().equalsIgnoreCase(link.schema())) {
      return;
    }
    LinkWriteRules rules = table.linkWriteRules();
    SourceLocation location = relation.visibility().location();
    String name = record.source().simpleName();
    if (rules.hasPolicy()) {
      modelReader.report().add(location, ProblemMessage.LINK_POLICY, relation.name(), name);
    } else if (!rules.unapplied().isEmpty()) {
      modelReader
          .report()
          .add(
              location,
              ProblemMessage.LINK_RECORD_UNSEEN,
              relation.name(),
              String.join(", ", rules.unapplied()),
              name);
    }
  }

  /** The packages that the schema uses, and the others of this compilation that are its own. */
  private Set<String> packages(Collection<ClassModel> classes) {
    Set<String> packages = new TreeSet<>();
    classes.forEach(each -> packages.add(each.source().packageName()));
    List<String> roots =
        compiled.stream().filter(this::isRoot).map(ClassName::packageName).distinct().toList();
    compiled.stream()
        .map(ClassName::packageName)
        .distinct()
        .filter(name -> isOurs(name, roots, classes))
        .forEach(packages::add);
    return packages;
  }

  /**
   * A package that lies closer to another root belongs to that program, which may have another
   * database. It does not if this schema has a table that lies just as close to the package.
   */
  private boolean isOurs(String name, List<String> roots, Collection<ClassModel> classes) {
    int closest = roots.stream().mapToInt(other -> sharedSegments(name, other)).max().orElse(0);
    return sharedSegments(name, root.packageName()) >= closest
        || classes.stream()
            .filter(each -> each.storage().isPresent())
            .anyMatch(each -> sharedSegments(name, each.source().packageName()) >= closest);
  }

  private static int sharedSegments(String one, String other) {
    String[] segments = one.split("\\.", -1);
    int mismatch = Arrays.mismatch(segments, other.split("\\.", -1));
    return mismatch < 0 ? segments.length : mismatch;
  }

  private static Optional<String> tableName(ModelReader modelReader, ClassName type) {
    return modelReader
        .classes()
        .get(type)
        .findAnnotation(Table.class)
        .map(
            table ->
                table.string().isBlank() ? NamingRules.snake(type.simpleName()) : table.string())
        .map(name -> name.toLowerCase(Locale.ROOT));
  }

  private static boolean hasRules(ModelReader modelReader, ClassName type) {
    TypeModel model = modelReader.classModel(type).flatMap(ClassModel::type).orElse(null);
    if (model instanceof TypeModel.AbstractModel shared) {
      return shared.members().stream().anyMatch(member -> hasRules(modelReader, member));
    }
    return model instanceof TypeModel.ObjectModel object
        && (!object.guards().isEmpty()
            || object.storage().filter(LinkRecordFinder::hasRules).isPresent());
  }

  private static boolean hasRules(TableModel table) {
    return !table.rules().isEmpty()
        || !table.linkWriteRules().isEmpty()
        || table.columns().stream()
            .anyMatch(column -> column.softDelete() || column.owner().isPresent());
  }

  private boolean isInsideAnotherRoot(ClassName type) {
    ClassName outer = type.enclosingClassName();
    return outer != null && (isRoot(outer) ? !outer.equals(root) : isInsideAnotherRoot(outer));
  }

  private boolean isRoot(ClassName type) {
    return modelReader.classes().get(type).has(Schema.class);
  }

  private static Stream<RelationModel.LinkTableJoin> linkTable(RelationModel relation) {
    return relation.join() instanceof RelationModel.LinkTableJoin link
        ? Stream.of(link)
        : Stream.empty();
  }
}
