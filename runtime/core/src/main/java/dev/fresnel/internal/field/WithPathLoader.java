package dev.fresnel.internal.field;

import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.model.ComputedField;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.RelationAggregate;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.SortClause;
import dev.fresnel.internal.model.StoredMember;
import dev.fresnel.internal.model.TableMember;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.read.ComputedValueReader;
import dev.fresnel.internal.read.ListLoader;
import dev.fresnel.internal.read.PageBounds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A method's {@code @With} paths as a tree, so that each relation on them is read once for the
 * batch.
 */
final class WithPathLoader {
  private final Map<String, WithPathLoader> members = new LinkedHashMap<>();
  private @Nullable String path;

  void add(String added) {
    WithPathLoader node = this;
    for (String name : added.split("\\.", -1)) {
      node = node.members.computeIfAbsent(name, unused -> new WithPathLoader());
    }
    node.path = added;
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  boolean readsOnlyColumns(TableType<?> table) {
    return members.keySet().stream().allMatch(name -> table.member(name) instanceof StoredMember);
  }

  void need(Projection projection) {
    for (String name : members.keySet()) {
      TableMember member = projection.table().member(name);
      if (member instanceof StoredMember stored) {
        projection.columns(stored.storedIn());
      } else if (member instanceof ComputedField<?, ?> computed) {
        projection.computed(computed);
      } else {
        projection.parentKeyOf(
            member instanceof RelationAggregate<?, ?> aggregate
                ? aggregate.relation()
                : (TableRelation<?, ?>) member);
      }
    }
  }

  /** For each path, its value by the index of the parent. */
  Map<String, IntFunction<@Nullable Object>> load(FieldCall call, List<Row> parents) {
    Map<String, IntFunction<@Nullable Object>> values =
        members.isEmpty() ? Map.of() : new HashMap<>();
    members.forEach(
        (name, below) ->
            below.load(
                call,
                parents,
                parents.isEmpty() ? null : parents.get(0).table().member(name),
                values));
    return values;
  }

  private void load(
      FieldCall call,
      List<Row> parents,
      @Nullable TableMember member,
      Map<String, IntFunction<@Nullable Object>> values) {
    if (member instanceof StoredMember stored) {
      offer(values, index -> stored.readFrom(parents.get(index)));
      members.forEach(
          (name, part) ->
              part.load(
                  call,
                  parents,
                  parents.get(0).table().member(stored.name() + "." + name),
                  values));
    } else if (member instanceof ComputedField<?, ?> computed) {
      List<@Nullable Object> stored = new ComputedValueReader(call, computed).read(parents);
      offer(
          values,
          index ->
              Optional.ofNullable(stored.get(index)).map(computed.type()::fromStored).orElse(null));
    } else if (member instanceof RelationAggregate<?, ?> aggregate) {
      ListQuery<?> listing = ListQuery.of(aggregate.relation().target()).and(aggregate.condition());
      List<@Nullable Object> stored =
          ListLoader.related(call, listing, aggregate.relation(), parents)
              .aggregates(aggregate.summary(), aggregate.type().kind());
      offer(
          values,
          index ->
              Optional.ofNullable(stored.get(index))
                  .map(aggregate.type()::fromStored)
                  .orElse(null));
    } else if (member instanceof TableRelation<?, ?> relation) {
      ListQuery<?> listing =
          ListQuery.of(relation.target())
              .ordered(SortClause.declared(relation.target(), relation.order(), call));
      related(
          call,
          ListLoader.related(call, listing, relation, parents)
              .rows(this::needs, relation.isFirstOfMany() ? PageBounds.of(0, 1) : PageBounds.ALL),
          relation.isToMany(),
          values);
    } else {
      related(call, List.of(), false, values);
    }
  }

  private void related(
      FieldCall call,
      List<List<Row>> lists,
      boolean many,
      Map<String, IntFunction<@Nullable Object>> values) {
    offer(
        values,
        index ->
            many
                ? lists.get(index).stream().map(Row::instance).toList()
                : lists.get(index).isEmpty() ? null : lists.get(index).get(0).instance());
    List<Row> found = new ArrayList<>();
    int[] places = new int[lists.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = lists.get(i).isEmpty() ? -1 : found.size();
      lists.get(i).stream().limit(1).forEach(found::add);
    }
    load(call, found)
        .forEach(
            (deeper, value) ->
                values.put(deeper, index -> places[index] < 0 ? null : value.apply(places[index])));
  }

  private Projection needs(TableType<?> table) {
    Projection projection = new Projection(table);
    need(projection);
    return path == null ? projection : projection.wholeRow();
  }

  private void offer(
      Map<String, IntFunction<@Nullable Object>> values, IntFunction<@Nullable Object> value) {
    if (path != null) {
      values.put(path, value);
    }
  }
}
