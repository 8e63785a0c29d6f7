package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.input.Place;
import dev.fresnel.runtime.internal.model.Alias;
import dev.fresnel.runtime.internal.model.Hop;
import dev.fresnel.runtime.internal.model.Keys;
import dev.fresnel.runtime.internal.model.Listing;
import dev.fresnel.runtime.internal.model.Row;
import dev.fresnel.runtime.internal.model.Side;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableColumn;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.value.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the rows of a link table. The parents are locked, so no other write of ours races for
 * them.
 */
record Links(Call call, Store store, RowWriter writer) {

  private record Pair(Draft parent, Draft item) {
    Object key() {
      return Objects.requireNonNull(
          Keys.of(
              Stream.concat(
                      Keys.parts(parent.knownKey()).stream(), Keys.parts(item.knownKey()).stream())
                  .toList()));
    }
  }

  void remove(Level level, Predicate<Draft> which) {
    List<Pair> pairs = pairs(level, which);
    if (!pairs.isEmpty()) {
      Alias table = table(level);
      List<Row> gone = records(level, pairs, true);
      store.attempt(
          items(pairs), () -> store.delete(table, where(level, table, pairs), pairs.size()));
      gone.forEach(
          row ->
              writer.wrote(
                  Draft.of(
                      Objects.requireNonNull(level.link()),
                      Action.DELETE,
                      row,
                      pairs.get(0).item().place)));
    }
  }

  /** Adds the links that are missing, and sets the values that are sent for the others. */
  void add(Level level, Predicate<Draft> which) {
    List<Pair> pairs = pairs(level, which);
    if (pairs.isEmpty()) {
      return;
    }
    Alias table = table(level);
    List<Pair> missing = pairs.stream().filter(pair -> !pair.item().related).toList();
    List<Map<String, Sql>> rows = missing.stream().map(pair -> newRow(level, table, pair)).toList();

    if (!rows.isEmpty()) {
      // A soft-deleted link would stand in the way of the new one.
      Optional.ofNullable(table.table().reach().deletedAt())
          .ifPresent(
              deleted ->
                  store.delete(
                      table,
                      Sql.and(
                          List.of(
                              where(level, table, missing),
                              deleted.isNotNull().render(table.statement(), table))),
                      0));
      // Other viewers may have links of their own for the same pairs.
      Set<Object> others =
          table.table().reach().personal()
              ? records(level, missing, false).stream()
                  .map(row -> Keys.of(row, row.table().key()))
                  .collect(Collectors.toSet())
              : Set.of();
      store.attempt(items(missing), () -> store.insert(table, rows, List.of()));
      records(level, missing, false).stream()
          .filter(row -> !others.contains(Keys.of(row, row.table().key())))
          .forEach(row -> report(level, null, row, missing));
    }
    for (Pair pair : pairs) {
      Draft link = pair.item().link;
      if (pair.item().related && link != null && !link.values.isEmpty()) {
        List<Row> before = records(level, List.of(pair), true);
        link.before = before.isEmpty() ? null : before.get(0);
        writer.stamp(link, false);
        store.attempt(
            List.of(link),
            () ->
                store.update(table, writer.cells(table, link), where(level, table, List.of(pair))));
        Map<Object, Row> after =
            store.find(
                Listing.of(link.table).unruled(),
                before.stream()
                    .map(row -> Objects.requireNonNull(Keys.of(row, link.table.key())))
                    .toList(),
                false);
        before.forEach(
            row ->
                report(
                    level,
                    row,
                    Objects.requireNonNull(after.get(Keys.of(row, link.table.key()))),
                    List.of(pair)));
      }
    }
  }

  /** The link rows of some pairs, if the table has a record. */
  private List<Row> records(Level level, List<Pair> pairs, boolean ruled) {
    Writing link = level.link();
    Listing<?> rows =
        link == null
            ? null
            : Listing.of(link.table).and((statement, row) -> ends(level, row, pairs));
    return rows == null ? List.of() : store.all(ruled ? rows : rows.unruled(), false);
  }

  private void report(Level level, @Nullable Row before, Row after, List<Pair> among) {
    Draft item = among.get(0).item();
    Place place =
        among.size() > 1
            ? Objects.requireNonNullElse(item.place.parent(), item.place)
            : Objects.requireNonNullElse(item.link, item).place;
    Draft draft =
        new Draft(
            Objects.requireNonNull(level.link()),
            before == null ? Action.CREATE : Action.UPDATE,
            place);
    draft.before = before;
    draft.after = after;
    writer.wrote(draft);
  }

  private Alias table(Level level) {
    Table<?> table = level.relation().route().hops().get(0).table();
    writer.touched(table);
    writer.touched(level.target().table);
    return store.bare(table);
  }

  private Map<String, Sql> newRow(Level level, Alias table, Pair pair) {
    Map<String, Sql> cells = new LinkedHashMap<>();
    if (level.link() != null) {
      Draft link =
          Objects.requireNonNullElseGet(
              pair.item().link,
              () ->
                  new Draft(
                      Objects.requireNonNull(level.link()), Action.CREATE, pair.item().place));
      new Completing(call).fill(link);
      writer.stamp(link, true);
      cells.putAll(writer.cells(table, link));
    }
    List<Hop> hops = level.relation().route().hops();
    side(cells, table, hops.get(0).far(), pair.parent().row());
    side(cells, table, hops.get(1).near(), pair.item().row());
    return cells;
  }

  private void side(Map<String, Sql> cells, Alias table, Side side, Row row) {
    List<Map.Entry<String, Sql>> added = new ArrayList<>();
    for (int i = 0; i < side.names().size(); i++) {
      TableColumn<?, ?> key = row.table().key().get(i);
      added.add(
          store.cell(
              table,
              side.names().get(i),
              key.type().kind(),
              Objects.requireNonNull(row.stored(key))));
    }
    Optional.ofNullable(side.type())
        .ifPresent(type -> added.add(store.cell(table, type, Kind.TEXT, row.table().storedAs())));
    added.forEach(cell -> cells.put(cell.getKey(), cell.getValue()));
  }

  /** The links of some pairs, among those that the viewer reaches. */
  private static Sql where(Level level, Alias table, List<Pair> pairs) {
    return Sql.and(
        List.of(
            ends(level, table, pairs), table.table().reach().visible(table.statement(), table)));
  }

  private static Sql ends(Level level, Alias table, List<Pair> pairs) {
    Side from = level.relation().route().hops().get(0).far();
    Side to = level.relation().route().last().near();
    Table<?> owner = level.relation().owner();
    Table<?> target = level.target().table;
    List<Expr> ends =
        Stream.concat(from.values(table, owner).stream(), to.values(table, target).stream())
            .toList();
    return Sql.and(
        List.of(
            Keys.among(table.statement().dialect(), ends, pairs.stream().map(Pair::key).toList()),
            from.names(table, owner),
            to.names(table, target)));
  }

  /** Each pair once, however often the input names it. */
  private static List<Pair> pairs(Level level, Predicate<Draft> which) {
    Map<Object, Pair> pairs = new LinkedHashMap<>();
    level.forEach(
        (parent, item) -> {
          if (which.test(item)) {
            pairs.put(new Pair(parent, item).key(), new Pair(parent, item));
          }
        });
    return List.copyOf(pairs.values());
  }

  private static List<Draft> items(List<Pair> pairs) {
    return pairs.stream().map(Pair::item).toList();
  }
}
