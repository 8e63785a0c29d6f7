package dev.fresnel.internal.planner;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.IndexDefinition;
import dev.fresnel.internal.catalogue.IndexDefinition.Part;
import dev.fresnel.internal.catalogue.IndexDefinition.Trait;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.catalogue.TableName;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.Optimizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An index that some queries need.
 *
 * @param keys the columns that they look up, which the index may have in any order
 * @param order the columns that they sort by. The planner needs only the first in the index
 * @param fixed columns to which all of them give one value, and which may come before the order
 */
public record WantedIndex(
    TableDefinition table, List<String> keys, List<Part> order, Set<String> fixed) {
  /** The length of a name that every database takes, less room for a number. */
  private static final int LONGEST_NAME = 56;

  /** Returns a CREATE INDEX statement for each of the indexes that no other one makes needless. */
  public static List<String> missing(List<WantedIndex> wanted, Dialect dialect) {
    Map<TableName, List<IndexDefinition>> indexes = new HashMap<>();
    Set<String> names = new HashSet<>();
    wanted.forEach(
        each ->
            each.table
                .indexes()
                .forEach(index -> names.add(index.name().toLowerCase(Locale.ROOT))));
    List<WantedIndex> longestFirst = new ArrayList<>(wanted);
    longestFirst.sort(Comparator.comparingInt(each -> -each.parts().size()));
    List<String> statements = new ArrayList<>();
    for (WantedIndex each : longestFirst) {
      List<IndexDefinition> known =
          indexes.computeIfAbsent(
              each.table.identity(), unused -> new ArrayList<>(each.table.indexes()));
      if (!each.parts().isEmpty()
          && known.stream().noneMatch(index -> each.isServedBy(index, dialect.optimizer()))) {
        IndexDefinition index =
            new IndexDefinition(each.unusedName(names), each.parts(), false, "", Set.of());
        known.add(index);
        statements.add(each.create(index, dialect));
      }
    }
    return statements.stream().sorted().toList();
  }

  private List<Part> parts() {
    return Stream.concat(keys.stream().map(key -> new Part(key, false, false)), order.stream())
        .toList();
  }

  private boolean isServedBy(IndexDefinition index, Optimizer optimizer) {
    boolean findsKeys =
        order.isEmpty()
            && (index.traits().equals(Set.of(Trait.PREFIX))
                || index.traits().equals(Set.of(Trait.UNORDERED))
                || index.traits().equals(Set.of(Trait.OTHER_ORDER)));
    if (!findsKeys && !IndexMatch.isUsable(index, table, column -> fixed.contains(column.name()))) {
      return false;
    }
    Set<String> unseen = new HashSet<>(keys);
    for (Part part : IndexMatch.parts(index, table, optimizer)) {
      if (unseen.isEmpty() && (order.isEmpty() || order.get(0).column().equals(part.column()))) {
        return true;
      }
      if (!unseen.remove(part.column()) && !fixed.contains(part.column())) {
        return false;
      }
    }
    return unseen.isEmpty() && (order.isEmpty() || index.makesColumnsUnique());
  }

  private String unusedName(Set<String> taken) {
    String words =
        table.identity().name()
            + parts().stream().map(part -> "_" + part.column()).collect(Collectors.joining());
    String plain = words.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]", "_");
    String start = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)) + "_idx";
    String name = start;
    for (int number = 2; !taken.add(name); number++) {
      name = start + number;
    }
    return name;
  }

  private String create(IndexDefinition index, Dialect dialect) {
    Optimizer optimizer = dialect.optimizer();
    String columns =
        index.parts().stream()
            .map(
                part -> {
                  ColumnDefinition column = Objects.requireNonNull(table.find(part.column()));
                  return column.quoted()
                      + optimizer.indexPrefix(column)
                      + (part.descending() ? " DESC" : "");
                })
            .collect(Collectors.joining(", "));
    return "CREATE INDEX "
        + optimizer.indexOn(dialect.quote(index.name()), table, dialect)
        + " ("
        + columns
        + ")";
  }
}
