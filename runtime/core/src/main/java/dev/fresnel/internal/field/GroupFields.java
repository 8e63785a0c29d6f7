package dev.fresnel.internal.field;

import dev.fresnel.internal.exec.BreadthFirstExecutor;
import dev.fresnel.internal.exec.FieldBinding;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.exec.FieldPlan;
import dev.fresnel.internal.exec.Resolver;
import dev.fresnel.internal.model.GroupQuery;
import dev.fresnel.internal.model.GroupValue;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowCondition;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.read.ListLoader;
import dev.fresnel.internal.read.PendingRead;
import dev.fresnel.internal.read.RowGroup;
import dev.fresnel.internal.value.PrintedValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves a field that groups rows, and the fields of its groups. */
public final class GroupFields {
  /**
   * What is selected on a group, or on an object inside it such as {@code key} or {@code sum}.
   *
   * @param values the key or aggregate that each selected scalar or enum shows
   */
  private record GroupSelection(
      Map<FieldPlan, GroupValue<?, ?>> values, Map<FieldPlan, GroupSelection> objects) {}

  /** A group, or an object inside it, as a response object. */
  private record GroupObject(GroupSelection selection, GroupQuery query, RowGroup group) {}

  /** Stands for the group of a list that has no rows. A real group has at least one value. */
  private static final List<RowGroup> NO_ROWS = List.of(new RowGroup(List.of()));

  private GroupFields() {}

  /** A scalar or enum of a group. */
  public static FieldBinding value() {
    return new FieldBinding(
            (call, parents) ->
                Resolver.each(row -> print((GroupObject) row.instance(), call.node()))
                    .start(call, parents))
        .leaf(PrintedValues.TYPE);
  }

  /** An object inside a group. */
  public static FieldBinding object() {
    return new FieldBinding(
        (call, parents) ->
            Resolver.each(row -> inner((GroupObject) row.instance(), call.node()))
                .start(call, parents));
  }

  private static @Nullable Object print(GroupObject object, FieldPlan node) {
    GroupValue<?, ?> value = Objects.requireNonNull(object.selection().values().get(node));
    Object stored = object.group().values().get(object.query().values().indexOf(value));
    return stored == null ? null : value.type().print(stored);
  }

  private static Row inner(GroupObject object, FieldPlan node) {
    return BreadthFirstExecutor.synthetic(
        new GroupObject(
            Objects.requireNonNull(object.selection().objects().get(node)),
            object.query(),
            object.group()));
  }

  /** Returns the groups of each list. */
  static PendingRead<List<List<Row>>> groups(
      FieldCall call, ListLoader lists, ListQuery<?> listing) {
    GroupArgumentParser arguments = new GroupArgumentParser(call, listing.entity());
    GroupSelection selection = select(call, arguments, call.node(), List.of());
    GroupQuery query = arguments.query();
    return lists
        .queueGroups(query, query.keys().isEmpty() ? NO_ROWS : List.of())
        .map(found -> asObjects(withGroupsOfNoRows(found, call, listing, query), selection, query));
  }

  private static List<List<RowGroup>> withGroupsOfNoRows(
      List<List<RowGroup>> found, FieldCall call, ListQuery<?> listing, GroupQuery query) {
    List<RowGroup> ofNoRows = found.contains(NO_ROWS) ? ofNoRows(call, listing, query) : List.of();
    return found.stream().map(groups -> groups.equals(NO_ROWS) ? ofNoRows : groups).toList();
  }

  private static List<List<Row>> asObjects(
      List<List<RowGroup>> lists, GroupSelection selection, GroupQuery query) {
    return lists.stream()
        .map(
            groups ->
                query.limit() == 0
                    ? List.<Row>of()
                    : groups.stream()
                        .map(
                            group ->
                                BreadthFirstExecutor.synthetic(
                                    new GroupObject(selection, query, group)))
                        .toList())
        .toList();
  }

  /** Without keys, an empty list has one group too. The database decides whether it is kept. */
  private static List<RowGroup> ofNoRows(FieldCall call, ListQuery<?> listing, GroupQuery query) {
    if (query.having() != null) {
      return ListLoader.root(call, ListQuery.of(listing.entity()).and(RowCondition.never()))
          .queueGroups(query, List.of())
          .await()
          .get(0);
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (GroupValue<?, ?> value : query.values()) {
      values.add(
          new SqlAggregate(Objects.requireNonNull(value.measure()), "")
              .ofNoRows(value.type().kind()));
    }
    return List.of(new RowGroup(values));
  }

  /** Finds what the fields below a node show. The path leads to that node from the group. */
  private static GroupSelection select(
      FieldCall call, GroupArgumentParser arguments, FieldPlan parent, List<String> path) {
    GroupSelection selection = new GroupSelection(new HashMap<>(), new HashMap<>());
    for (FieldPlan node : parent.children()) {
      List<String> own = Stream.concat(path.stream(), Stream.of(node.name())).toList();
      List<String> field = own.subList(1, own.size());
      if (!node.isLeaf()) {
        selection.objects().put(node, select(call, arguments, node, own));
      } else if (!node.name().equals("__typename")) {
        selection
            .values()
            .put(
                node,
                switch (own.get(0)) {
                  case "count" -> arguments.count();
                  case "key" -> arguments.key(field);
                  default ->
                      arguments.aggregate(
                          own.get(0), field, new FieldCall(call.execution(), node).arguments());
                });
      }
    }
    return selection;
  }
}
