package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Home;
import dev.fresnel.processor.model.Listing;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.model.Storage;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.Unit;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.source.Site;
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
final class Contents {
  private final Workspace workspace;
  private final ClassName root;
  private final Map<ClassName, Unit> shown = new TreeMap<>();
  private final Map<ClassName, Unit> all = new TreeMap<>();
  private final Map<ClassName, List<ClassName>> implementers = new HashMap<>();
  private final Deque<ClassName> toShow = new ArrayDeque<>();

  Contents(Workspace workspace, ClassName root, List<ClassName> include) {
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
    Stream.concat(withNested(root), seeds).filter(workspace::isUnit).forEach(toShow::add);
    for (ClassName included : include) {
      if (withNested(included).noneMatch(workspace::isUnit)) {
        workspace
            .report()
            .add(
                Site.of(root),
                Message.INVALID_VALUE,
                "@Schema(include = ...)",
                included.simpleName() + " has no annotated type or method");
      }
    }
    while (!toShow.isEmpty()) {
      show(toShow.remove());
    }
    gatherBacking();
  }

  ClassName root() {
    return root;
  }

  /** The units whose types and fields are in the schema. */
  Collection<Unit> shown() {
    return shown.values();
  }

  /** These, and the tables that only rules, scopes and hidden relations use. */
  Collection<Unit> all() {
    return all.values();
  }

  /** Whether a type is in the schema. */
  boolean has(ClassName type) {
    return shown.containsKey(type) && isPresent(type);
  }

  TypeModel type(ClassName name) {
    return workspace.unit(name).flatMap(Unit::type).orElseThrow();
  }

  /** The fields of the schema that a unit resolves. */
  List<FieldModel> fields(Unit unit) {
    return unit.fields().stream().filter(this::isPresent).toList();
  }

  List<Argument> present(List<Argument> arguments) {
    return arguments.stream()
        .filter(each -> each.presence().in(root) && isPresent(each.type()))
        .toList();
  }

  /** The object types of an interface or union, by name. */
  List<TypeModel.OfObject> members(TypeModel.OfAbstract family) {
    ClassName name = family.heading().source();
    Stream<ClassName> candidates =
        shown.containsKey(name)
            ? Stream.concat(
                family.members().stream(), implementers.getOrDefault(name, List.of()).stream())
            : family.members().stream();
    return candidates
        .distinct()
        .filter(this::isPresent)
        .map(each -> (TypeModel.OfObject) type(each))
        .sorted(Comparator.comparing(each -> each.heading().name()))
        .toList();
  }

  /** Another root's types are shared, but the methods that it declares are for its own schema. */
  private boolean isShared(ClassName type) {
    ClassName nearest = type;
    while (nearest != null && !workspace.classes().get(nearest).has(Schema.class)) {
      if (workspace.isUnit(nearest) && workspace.unit(nearest).flatMap(Unit::type).isPresent()) {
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
                            type.heading().presence().in(root)
                                && !(type instanceof TypeModel.OfAbstract family
                                    && !family.members().isEmpty()
                                    && family.members().stream().noneMatch(this::isPresent)))
                    .orElse(true))
        .isPresent();
  }

  private boolean isPresent(Ref type) {
    return type.findClass().map(this::isPresent).orElse(true);
  }

  private boolean isPresent(FieldModel field) {
    return field.presence().in(root)
        && isPresent(field.type())
        && (!(field.home() instanceof Home.OfType home) || isPresent(home.type()))
        && field.arguments().stream()
            .allMatch(argument -> argument.type().nullable() || isPresent(argument.type()));
  }

  private void show(ClassName name) {
    if (shown.containsKey(name) || !isPresent(name)) {
      return;
    }
    Unit unit = workspace.unit(name).orElseThrow();
    shown.put(name, unit);
    List<Argument> inputs = new ArrayList<>();
    for (FieldModel field : fields(unit)) {
      field.type().findClass().ifPresent(toShow::add);
      inputs.addAll(field.arguments());
      if (field.home() instanceof Home.OfType home) {
        toShow.add(home.type());
      }
    }
    unit.operators().forEach(operator -> inputs.add(operator.operand()));
    TypeModel type = unit.type().orElse(null);
    if (type instanceof TypeModel.OfObject object && object.exposed()) {
      toShow.addAll(object.supertypes());
      object
          .supertypes()
          .forEach(
              supertype ->
                  implementers.computeIfAbsent(supertype, unused -> new ArrayList<>()).add(name));
    } else if (type instanceof TypeModel.OfAbstract family) {
      toShow.addAll(family.supertypes());
      toShow.addAll(family.members());
      family.fields().stream()
          .filter(field -> field.presence().in(root))
          .flatMap(field -> field.type().flatMap(Ref::findClass).stream())
          .forEach(toShow::add);
    } else if (type instanceof TypeModel.OfInput input) {
      inputs.addAll(input.fields());
    }
    present(inputs).forEach(input -> input.type().findClass().ifPresent(toShow::add));
    if (type != null) {
      workspace.classes().get(name).nested().stream()
          .filter(
              each -> workspace.isUnit(each) && workspace.unit(each).flatMap(Unit::type).isEmpty())
          .forEach(toShow::add);
    }
  }

  private void gatherBacking() {
    Deque<ClassName> queue = new ArrayDeque<>(shown.keySet());
    while (!queue.isEmpty()) {
      ClassName name = queue.remove();
      Unit unit = all.containsKey(name) ? null : workspace.unit(name).orElse(null);
      if (unit == null) {
        continue;
      }
      all.put(name, unit);
      unit.fields().stream()
          .map(FieldModel::resolution)
          .filter(Listing.class::isInstance)
          .forEach(listing -> queue.add(((Listing) listing).rows()));
      unit.writes()
          .tables()
          .forEach(
              (table, rules) -> {
                queue.add(table);
                rules.references().forEach(reference -> queue.add(reference.target()));
              });
      for (Relation relation : unit.storage().map(Storage::relations).orElse(List.of())) {
        queue.add(relation.target());
        if (relation.join() instanceof Relation.Linked linked) {
          linked.record().ifPresent(queue::add);
        }
      }
      if (unit.type().orElse(null) instanceof TypeModel.OfAbstract family) {
        queue.addAll(family.members());
      }
    }
  }
}
