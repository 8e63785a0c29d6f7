package dev.fresnel.internal.read;

import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.value.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pages through lists that are already in memory. A row's cursor position is its index. */
record MemoryLists(List<List<Row>> lists) implements Lists {

  @Override
  public List<List<Row>> rows(Function<TableType<?>, Needs> needs, Window window) {
    return lists.stream().map(list -> slice(list, window)).toList();
  }

  /** A count is the only aggregate that these lists offer. */
  @Override
  public List<@Nullable Object> summaries(SqlAggregate summary, Kind kind) {
    List<@Nullable Object> counts = new ArrayList<>();
    lists.forEach(list -> counts.add(kind.parse(list.size())));
    return counts;
  }

  @Override
  public Cursors.Subject subject(int parent) {
    return new Cursors.Subject("index", false);
  }

  private static List<Row> slice(List<Row> list, Window window) {
    long from = Math.max(0, window.after() == null ? window.offset() : index(window.after()) + 1);
    long to = Math.min(list.size(), window.before() == null ? list.size() : index(window.before()));
    List<Row> rows = new ArrayList<>();
    for (long i = 0; i < Math.min(to - from, window.limit()); i++) {
      int index = (int) (window.backwards() ? to - 1 - i : from + i);
      Row row = list.get(index).copy();
      row.position(Collections.singletonList(Integer.toString(index)));
      rows.add(row);
    }
    return rows;
  }

  private static long index(List<@Nullable String> position) {
    String index = position.size() == 1 ? position.get(0) : null;
    if (index == null) {
      throw Cursors.foreign();
    }
    return (Integer) Kind.INT.parse(index);
  }
}
