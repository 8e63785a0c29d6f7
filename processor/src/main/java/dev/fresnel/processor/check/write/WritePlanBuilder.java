package dev.fresnel.processor.check.write;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.WritePolicy;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.type.ClassModelLookup;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Collects the input mappings, input types and table rules of one class's generated mutations. */
public final class WritePlanBuilder {
  private final ClassLookup classLookup;
  private final MemberFinder memberFinder;
  private final ColumnReader columnReader;
  private final WriteRuleReader.Factory writeRuleReaderFactory;
  private final String fromPackage;
  private final ClassModelLookup models;
  private final Map<ClassName, WritePlan.TableRules> tables = new TreeMap<>();
  private final Map<String, WritePlan.InputMapping> mappings = new TreeMap<>();
  private final Map<String, WritePlan.GeneratedInput> inputTypes = new TreeMap<>();
  private final Set<String> startedMappings = new HashSet<>();

  /** A writable relation, together with one concrete type of its target. */
  record RelationTarget(
      JavaClass owner, JavaMember method, RelationModel relation, JavaClass target) {
    List<Writable.Operation> operations() {
      return method.consume(Writable.class).stream()
          .flatMap(annotation -> annotation.constants("value", Writable.Operation.class).stream())
          .sorted()
          .distinct()
          .toList();
    }

    /** The child's components that the relation sets. */
    List<String> childKey() {
      return relation.join() instanceof RelationModel.HasJoin has
          ? has.components()
          : relation.join() instanceof RelationModel.MorphHasJoin morphed
              ? List.of(morphed.prefix() + "Id", morphed.prefix() + "Type")
              : List.of();
    }

    Optional<ClassName> linkRecord() {
      return relation.join() instanceof RelationModel.LinkTableJoin linked
          ? linked.record()
          : Optional.empty();
    }
  }

  WritePlanBuilder(
      ClassLookup classLookup,
      MemberFinder memberFinder,
      ColumnReader columnReader,
      WriteRuleReader.Factory writeRuleReaderFactory,
      String fromPackage,
      ClassModelLookup models) {
    this.classLookup = classLookup;
    this.memberFinder = memberFinder;
    this.columnReader = columnReader;
    this.writeRuleReaderFactory = writeRuleReaderFactory;
    this.models = models;
    this.fromPackage = fromPackage;
  }

  ClassModelLookup models() {
    return models;
  }

  String fromPackage() {
    return fromPackage;
  }

  public WritePlan build() {
    return new WritePlan(tables, mappings, inputTypes);
  }

  /**
   * Adds a mapping once, and returns its id. Inputs can be recursive, so its fields may refer to
   * it.
   */
  String addMapping(String id, JavaClass table, Supplier<List<WritePlan.FieldMapping>> slots) {
    if (startedMappings.add(id)) {
      addTableRules(table);
      mappings.put(id, new WritePlan.InputMapping(table.name(), slots.get()));
    }
    return id;
  }

  void addTableRules(JavaClass table) {
    tables.computeIfAbsent(
        table.name(), name -> writeRuleReaderFactory.create(table, fromPackage).read());
  }

  void addInputType(
      String name,
      String description,
      List<WritePlan.GeneratedField> entries,
      SourceLocation location) {
    inputTypes.put(name, new WritePlan.GeneratedInput(description, entries, location));
  }

  /** Returns the id of the mapping for the link table's record, if the relation has one. */
  Optional<String> linkMapping(RelationTarget through) {
    return through
        .linkRecord()
        .map(classLookup::get)
        .map(
            link -> {
              if (link.has(WritePolicy.class) || link.has(Policy.class)) {
                throw new CompileProblem(
                    through.method().location(),
                    ProblemMessage.NOT_WRITABLE,
                    through.relation().name(),
                    "a policy of its link record "
                        + link
                        + " cannot be asked; use @WriteGuard or a row rule there");
              }
              return emptyMapping(link);
            });
  }

  /** Returns the id of a mapping without fields, for an item that is sent as {@code true}. */
  String emptyMapping(JavaClass table) {
    return addMapping(table.name().canonicalName(), table, List::of);
  }

  /** Checks that each operation in the relation's {@code @Writable} can be carried out. */
  void requireWritable(RelationTarget through) {
    RelationModel relation = through.relation();
    List<Writable.Operation> operations = through.operations();
    Stream.concat(Stream.of(through.target()), through.linkRecord().map(classLookup::get).stream())
        .forEach(
            table ->
                columnReader.requireKey(
                    table, "@Writable", through.method().location(), "remove @Writable"));
    JavaClass holder = through.childKey().isEmpty() ? through.owner() : through.target();
    List<String> held = through.childKey().isEmpty() ? relation.ownerKey() : through.childKey();
    List<ColumnModel> key =
        held.stream()
            .map(
                name ->
                    columnReader.requireInAllTypes(
                        holder, name, "@Writable", through.method().location()))
            .toList();
    boolean drops =
        operations.contains(Writable.Operation.DISCONNECT)
            || operations.contains(Writable.Operation.SYNC)
            || (through.childKey().isEmpty() && operations.contains(Writable.Operation.DELETE));
    boolean sets =
        drops
            || operations.contains(Writable.Operation.CONNECT)
            || (through.childKey().isEmpty()
                && operations.stream().anyMatch(each -> each != Writable.Operation.UPDATE));
    List<String> fixed =
        memberFinder.components(holder).stream()
            .filter(each -> held.contains(each.name()) && !WritableColumns.isSettable(each))
            .map(JavaMember::name)
            .toList();
    String reason =
        relation.join() instanceof RelationModel.ThroughJoin
                || relation.join() instanceof RelationModel.RecursiveJoin
            ? "it leads through other relations; make those writable"
            : relation.needsArguments()
                ? "it needs its arguments"
                : !relation.many() && operations.contains(Writable.Operation.SYNC)
                    ? "only a list can be synced; allow CONNECT"
                    : drops && !key.isEmpty() && !canEnd(through, holder, key)
                        ? "ending the relation sets "
                            + key.stream()
                                .filter(each -> !each.key())
                                .findFirst()
                                .orElse(key.get(0))
                                .name()
                            + " to NULL; make that @Nullable, or remove the operation from @Writable"
                        : sets && !fixed.isEmpty()
                            ? "the server sets its key, "
                                + fixed.get(0)
                                + ", which no client may change"
                            : key.stream().anyMatch(ColumnModel::key)
                                    && (isMorph(through) || key.stream().allMatch(ColumnModel::key))
                                    && !through.childKey().isEmpty()
                                    && operations.contains(Writable.Operation.CONNECT)
                                ? "to connect a row would change its key"
                                : "";
    if (!reason.isEmpty()) {
      throw new CompileProblem(
          through.method().location(), ProblemMessage.NOT_WRITABLE, relation.name(), reason);
    }
  }

  /** One empty component is enough to end a relation. In a polymorphic key, it must be the id. */
  private boolean canEnd(RelationTarget through, JavaClass holder, List<ColumnModel> key) {
    return (isMorph(through) ? key.subList(0, 1) : key)
        .stream().anyMatch(column -> !column.key() && columnReader.canBeEmpty(holder, column));
  }

  private static boolean isMorph(RelationTarget through) {
    return through.relation().join() instanceof RelationModel.MorphToJoin
        || through.relation().join() instanceof RelationModel.MorphHasJoin;
  }

  /** Holds the collaborators that all instances share. */
  public record Factory(
      ClassLookup classLookup,
      MemberFinder memberFinder,
      ColumnReader columnReader,
      WriteRuleReader.Factory writeRuleReaderFactory) {
    public WritePlanBuilder create(String fromPackage, ClassModelLookup models) {
      return new WritePlanBuilder(
          classLookup, memberFinder, columnReader, writeRuleReaderFactory, fromPackage, models);
    }
  }
}
