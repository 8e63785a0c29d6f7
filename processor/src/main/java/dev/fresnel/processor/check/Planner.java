package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.WritePolicy;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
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

/** Gathers the forms, input types and table rules of one unit's generated mutations. */
final class Planner {
  private final Workspace workspace;
  private final String from;
  private final Map<ClassName, WritePlan.TableRules> tables = new TreeMap<>();
  private final Map<String, WritePlan.InputMapping> forms = new TreeMap<>();
  private final Map<String, WritePlan.GeneratedInput> shapes = new TreeMap<>();
  private final Set<String> begun = new HashSet<>();

  /** A relation through which a table's rows are written, to one of its target's types. */
  record Via(JavaClass owner, JavaMember method, RelationModel relation, JavaClass target) {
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

  Planner(Workspace workspace, String from) {
    this.workspace = workspace;
    this.from = from;
  }

  /** The owner's components that a relation sets. */
  static List<String> ownKey(RelationModel relation) {
    return relation.join() instanceof RelationModel.BelongsToJoin up
        ? up.components()
        : relation.join() instanceof RelationModel.MorphToJoin to
            ? List.of(to.prefix() + "Id", to.prefix() + "Type")
            : List.of();
  }

  Workspace workspace() {
    return workspace;
  }

  String from() {
    return from;
  }

  WritePlan plan() {
    return new WritePlan(tables, forms, shapes);
  }

  /** Adds a form, once. Its slots may ask for it again, since inputs nest in circles. */
  String form(String id, JavaClass table, Supplier<List<WritePlan.FieldMapping>> slots) {
    if (begun.add(id)) {
      rules(table);
      forms.put(id, new WritePlan.InputMapping(table.name(), slots.get()));
    }
    return id;
  }

  void rules(JavaClass table) {
    tables.computeIfAbsent(table.name(), name -> new WriteRules(workspace, table, from).read());
  }

  void shape(
      String name,
      String description,
      List<WritePlan.GeneratedField> entries,
      SourceLocation location) {
    shapes.put(name, new WritePlan.GeneratedInput(description, entries, location));
  }

  /** The form that stands for a link table's record, if the relation has one. */
  Optional<String> linkForm(Via via) {
    return via.linkRecord()
        .map(workspace::get)
        .map(
            link -> {
              if (link.has(WritePolicy.class) || link.has(Policy.class)) {
                throw new CompileProblem(
                    via.method().location(),
                    ProblemMessage.NOT_WRITABLE,
                    via.relation().name(),
                    "a policy of its link record "
                        + link
                        + " cannot be asked; use @WriteGuard or a row rule there");
              }
              return bare(link);
            });
  }

  /** The form of an item that is only {@code true}. */
  String bare(JavaClass table) {
    return form(table.name().canonicalName(), table, List::of);
  }

  /** Checks that a relation can do what it allows. */
  void requireWritable(Via via) {
    RelationModel relation = via.relation();
    List<Writable.Operation> operations = via.operations();
    List<String> held = via.childKey().isEmpty() ? ownKey(relation) : via.childKey();
    List<ColumnModel> key =
        held.stream()
            .map(
                name ->
                    workspace.columns.shared(
                        via.childKey().isEmpty() ? via.owner() : via.target(),
                        name,
                        "@Writable",
                        via.method().location()))
            .toList();
    boolean drops =
        operations.contains(Writable.Operation.DISCONNECT)
            || operations.contains(Writable.Operation.SYNC)
            || (via.childKey().isEmpty() && operations.contains(Writable.Operation.DELETE));
    boolean sets =
        drops
            || operations.contains(Writable.Operation.CONNECT)
            || (via.childKey().isEmpty()
                && operations.stream().anyMatch(each -> each != Writable.Operation.UPDATE));
    List<String> fixed =
        workspace.members.components(via.childKey().isEmpty() ? via.owner() : via.target()).stream()
            .filter(each -> held.contains(each.name()) && !WriteRules.isSettable(each))
            .map(JavaMember::name)
            .toList();
    String reason =
        relation.join() instanceof RelationModel.ThroughJoin
            ? "it leads through other relations; make those writable"
            : relation.needsArguments()
                ? "it needs its arguments"
                : !relation.many() && operations.contains(Writable.Operation.SYNC)
                    ? "only a list can be synced; allow CONNECT"
                    : drops && !key.isEmpty() && !key.get(0).type().nullable()
                        ? "to end it would set "
                            + key.get(0).name()
                            + " to NULL, and that is not nullable"
                        : sets && !fixed.isEmpty()
                            ? "the server sets its key, "
                                + fixed.get(0)
                                + ", which no client may change"
                            : key.stream().anyMatch(ColumnModel::key)
                                    && !via.childKey().isEmpty()
                                    && operations.contains(Writable.Operation.CONNECT)
                                ? "to connect a row would change its key"
                                : "";
    if (!reason.isEmpty()) {
      throw new CompileProblem(
          via.method().location(), ProblemMessage.NOT_WRITABLE, relation.name(), reason);
    }
  }
}
