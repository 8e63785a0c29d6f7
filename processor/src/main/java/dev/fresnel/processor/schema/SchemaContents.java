package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.TableModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The units that a root takes in, and all that they reach. */
final class SchemaContents {
  private final Workspace workspace;
  private final ClassName root;
  private final Map<ClassName, ClassModel> included = new TreeMap<>();
  private final Map<ClassName, ClassModel> includedAndBacking = new TreeMap<>();
  private final Map<ClassName, List<ClassName>> implementers = new HashMap<>();
  private final Deque<ClassName> toInclude = new ArrayDeque<>();

  SchemaContents(
      Workspace workspace,
      ClassName root,
      List<ClassName> include,
      Collection<ClassName> compiled) {
    this.workspace = workspace;
    this.root = root;
    Stream<ClassName> seeds =
        include.isEmpty()
            ? workspace.classes().annotatedIn(root.packageName()).stream().filter(this::isShared)
            : include.stream()
                .flatMap(
                    included ->
                        withNested(included)
                            .filter(
                                type ->
                                    isShared(type)
                                        || type.equals(included)
                                        || workspace.classes().get(included).has(Schema.class)));
    Stream.concat(withNested(root), seeds).filter(workspace::isUnit).forEach(toInclude::add);
    for (ClassName included : include) {
      if (withNested(included).noneMatch(workspace::isUnit)) {
        workspace
            .report()
            .add(
                SourceLocation.of(root),
                ProblemMessage.INVALID_VALUE,
                "@Schema(include = ...)",
                included.simpleName() + " has no annotated type or method");
      }
    }
    while (!toInclude.isEmpty()) {
      include(toInclude.remove());
    }
    addBackingTables(included.keySet());
    LinkRecordFinder links = new LinkRecordFinder(workspace, root, compiled);
    // A link record may have relations over further link tables.
    for (int known = -1; known < includedAndBacking.size(); ) {
      known = includedAndBacking.size();
      addBackingTables(links.find(includedAndBacking.values()));
    }
    links.checkWrites(includedAndBacking.values());
  }

  ClassName root() {
    return root;
  }

  /** The units whose types and fields are in the schema. */
  Collection<ClassModel> included() {
    return included.values();
  }

  /** These, and the tables that only rules, scopes and hidden relations use. */
  Collection<ClassModel> includedAndBacking() {
    return includedAndBacking.values();
  }

  /** Whether a type is in the schema. */
  boolean has(ClassName type) {
    return included.containsKey(type) && isPresent(type);
  }

  TypeModel type(ClassName name) {
    return workspace.unit(name).flatMap(ClassModel::type).orElseThrow();
  }

  /** The fields of the schema that a unit resolves. */
  List<FieldModel> fields(ClassModel unit) {
    return unit.fields().stream().filter(this::isPresent).toList();
  }

  List<ArgumentModel> present(List<ArgumentModel> arguments) {
    return arguments.stream()
        .filter(each -> each.restriction().allows(root) && isPresent(each.type()))
        .toList();
  }

  /** The object types of an interface or union, by name. */
  List<TypeModel.ObjectModel> members(TypeModel.AbstractModel abstractType) {
    ClassName name = abstractType.header().source();
    Stream<ClassName> candidates =
        included.containsKey(name)
            ? Stream.concat(
                abstractType.members().stream(),
                implementers.getOrDefault(name, List.of()).stream())
            : abstractType.members().stream();
    return candidates
        .distinct()
        .filter(this::isPresent)
        .map(each -> (TypeModel.ObjectModel) type(each))
        .sorted(Comparator.comparing(each -> each.header().name()))
        .toList();
  }

  /** Another root's types are shared, but the methods that it declares are for its own schema. */
  private boolean isShared(ClassName type) {
    ClassName nearest = type;
    while (nearest != null && !workspace.classes().get(nearest).has(Schema.class)) {
      if (workspace.isUnit(nearest)
          && workspace.unit(nearest).flatMap(ClassModel::type).isPresent()) {
        return true;
      }
      nearest = nearest.enclosingClassName();
    }
    return nearest == null;
  }

  private Stream<ClassName> withNested(ClassName type) {
    return Stream.concat(
        Stream.of(type), workspace.classes().get(type).nested().stream().flatMap(this::withNested));
  }

  /**
   * A type is absent if it says so, if it is too faulty to tell, or if all its members are absent.
   */
  private boolean isPresent(ClassName name) {
    return workspace
        .unit(name)
        .filter(
            unit ->
                unit.type()
                    .map(
                        type ->
                            type.header().restriction().allows(root)
                                && !(type instanceof TypeModel.AbstractModel abstractType
                                    && !abstractType.members().isEmpty()
                                    && abstractType.members().stream().noneMatch(this::isPresent)))
                    .orElse(true))
        .isPresent();
  }

  private boolean isPresent(TypeRef type) {
    return type.findClass().map(this::isPresent).orElse(true);
  }

  private boolean isPresent(FieldModel field) {
    return field.restriction().allows(root)
        && isPresent(field.type())
        && (!(field.owner() instanceof FieldOwner.ObjectOwner home) || isPresent(home.type()))
        && field.arguments().stream()
            .allMatch(argument -> argument.type().nullable() || isPresent(argument.type()));
  }

  private void include(ClassName name) {
    if (included.containsKey(name) || !isPresent(name)) {
      return;
    }
    ClassModel unit = workspace.unit(name).orElseThrow();
    included.put(name, unit);
    List<ArgumentModel> inputs = new ArrayList<>();
    for (FieldModel field : fields(unit)) {
      field.type().findClass().ifPresent(toInclude::add);
      inputs.addAll(field.arguments());
      if (field.owner() instanceof FieldOwner.ObjectOwner home) {
        toInclude.add(home.type());
      }
    }
    unit.operators().forEach(operator -> inputs.add(operator.operand()));
    TypeModel type = unit.type().orElse(null);
    if (type instanceof TypeModel.ObjectModel object && object.exposed()) {
      toInclude.addAll(object.supertypes());
      object
          .supertypes()
          .forEach(
              supertype ->
                  implementers.computeIfAbsent(supertype, unused -> new ArrayList<>()).add(name));
    } else if (type instanceof TypeModel.AbstractModel abstractType) {
      toInclude.addAll(abstractType.supertypes());
      toInclude.addAll(abstractType.members());
      abstractType.fields().stream()
          .filter(field -> field.restriction().allows(root))
          .flatMap(field -> field.type().flatMap(TypeRef::findClass).stream())
          .forEach(toInclude::add);
    } else if (type instanceof TypeModel.InputModel input) {
      inputs.addAll(input.fields());
    }
    present(inputs).forEach(input -> input.type().findClass().ifPresent(toInclude::add));
    if (type != null) {
      workspace.classes().get(name).nested().stream()
          .filter(
              each ->
                  workspace.isUnit(each)
                      && workspace.unit(each).flatMap(ClassModel::type).isEmpty())
          .forEach(toInclude::add);
    }
  }

  private void addBackingTables(Collection<ClassName> start) {
    Deque<ClassName> queue = new ArrayDeque<>(start);
    while (!queue.isEmpty()) {
      ClassName name = queue.remove();
      ClassModel unit =
          includedAndBacking.containsKey(name) ? null : workspace.unit(name).orElse(null);
      if (unit == null) {
        continue;
      }
      includedAndBacking.put(name, unit);
      unit.fields().stream()
          .map(FieldModel::resolver)
          .filter(RowQueryModel.class::isInstance)
          .forEach(listing -> queue.add(((RowQueryModel) listing).rows()));
      unit.writes()
          .tables()
          .forEach(
              (table, rules) -> {
                queue.add(table);
                rules.references().forEach(reference -> queue.add(reference.target()));
              });
      for (RelationModel relation : unit.storage().map(TableModel::relations).orElse(List.of())) {
        queue.add(relation.target());
        if (relation.join() instanceof RelationModel.LinkTableJoin linked) {
          linked.record().ifPresent(queue::add);
        }
      }
      if (unit.type().orElse(null) instanceof TypeModel.AbstractModel abstractType) {
        queue.addAll(abstractType.members());
      }
    }
  }
}
