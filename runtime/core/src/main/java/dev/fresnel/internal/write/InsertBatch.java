package dev.fresnel.internal.write;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.select.TableAlias;
import dev.fresnel.internal.sql.InsertStatement;
import dev.fresnel.internal.sql.Sql;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One INSERT statement for some of a list of rows.
 *
 * @param indexes the position in that list of each of the statement's rows
 */
record InsertBatch(InsertStatement statement, List<Integer> indexes) {
  /** Well within every driver's limit on parameters. */
  private static final int MAX_VALUES = 30_000;

  /**
   * Splits rows, each given by its cells, into few statements. Rows share a statement if they omit
   * the same columns with defaults. Any column of a view may have a default beneath it.
   */
  static List<InsertBatch> of(TableAlias table, List<Map<String, Sql>> rows) {
    Map<Set<String>, List<Integer>> groups = new LinkedHashMap<>();
    List<Integer> group = List.of();
    for (int i = 0; i < rows.size(); i++) {
      Set<String> columns = rows.get(i).keySet();
      if (i == 0 || !columns.equals(rows.get(i - 1).keySet())) {
        group =
            groups.computeIfAbsent(
                withDefaults(table.stored(), columns), unused -> new ArrayList<>());
      }
      group.add(i);
    }
    List<InsertBatch> batches = new ArrayList<>(groups.size());
    for (List<Integer> indexes : groups.values()) {
      Set<String> columns = new LinkedHashSet<>();
      indexes.forEach(i -> columns.addAll(rows.get(i).keySet()));
      int step = columns.isEmpty() ? 1 : Math.max(1, MAX_VALUES / columns.size());
      for (int from = 0; from < indexes.size(); from += step) {
        batches.add(
            of(
                table,
                List.copyOf(columns),
                rows,
                indexes.subList(from, Math.min(indexes.size(), from + step))));
      }
    }
    return batches;
  }

  private static InsertBatch of(
      TableAlias table, List<String> columns, List<Map<String, Sql>> rows, List<Integer> indexes) {
    Sql omitted = table.statement().dialect().writes().omittedValue();
    List<List<Sql>> values = new ArrayList<>(indexes.size());
    for (int index : indexes) {
      List<Sql> cells = new ArrayList<>(columns.size());
      for (String column : columns) {
        cells.add(rows.get(index).getOrDefault(column, omitted));
      }
      values.add(cells);
    }
    return new InsertBatch(new InsertStatement(table.name(), columns, values), indexes);
  }

  private static Set<String> withDefaults(TableDefinition table, Set<String> columns) {
    Set<String> found = new HashSet<>();
    for (ColumnDefinition column : table.columns()) {
      if ((column.filled() || table.isView()) && columns.contains(column.quoted())) {
        found.add(column.quoted());
      }
    }
    return found;
  }
}
