package dev.fresnel.internal.read;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.IndexDefinition.Part;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.catalogue.TableName;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.model.JoinSide;
import dev.fresnel.internal.model.JoinStep;
import dev.fresnel.internal.model.PagedList;
import dev.fresnel.internal.model.RelationSortKey;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.RowVisibility;
import dev.fresnel.internal.model.SortClause;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableMember;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.planner.WantedIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Lists the indexes that a schema's relations and default orders need and the database lacks. */
public final class IndexAdvisor {
  private final RequestEnvironment environment;
  private final Map<TableName, TableDefinition> definitions = new HashMap<>();
  private final List<WantedIndex> wanted = new ArrayList<>();

  private IndexAdvisor(RequestEnvironment environment) {
    this.environment = environment;
  }

  /** Returns CREATE INDEX statements. */
  public static List<String> missing(
      List<TableType<?>> tables, List<PagedList> lists, RequestEnvironment environment) {
    if (tables.isEmpty()) {
      return List.of();
    }
    IndexAdvisor advisor = new IndexAdvisor(environment);
    for (TableType<?> table : tables) {
      for (TableMember member : table.members()) {
        if (member instanceof TableRelation<?, ?> relation) {
          advisor.relation(relation);
        }
      }
    }
    lists.forEach(advisor::list);
    return WantedIndex.missing(advisor.wanted, environment.session().dialect());
  }

  private void relation(TableRelation<?, ?> relation) {
    List<JoinStep> hops = relation.route().hops();
    for (JoinStep hop : hops) {
      for (TableType<?> table : hop.target().get().tables(environment)) {
        want(table, columns(hop.far(), table), List.of());
      }
    }
    if (relation.isFirstOfMany()) {
      list(new PagedList(relation.target(), relation, relation.order()));
    }
  }

  private void list(PagedList list) {
    TableRelation<?, ?> relation = list.relation();
    List<JoinStep> hops = relation == null ? List.of() : relation.route().hops();
    JoinStep last = hops.isEmpty() ? null : hops.get(hops.size() - 1);
    if (last != null && last.far().isKey()) {
      // The rows of a many-to-many relation can be in the order of an index only by their keys.
      if (hops.size() == 2 && last.near().ofLinkTable() && list.order().isEmpty()) {
        TableType<?> link = hops.get(0).table();
        want(
            link,
            columns(hops.get(0).far(), link),
            last.near().names().stream().map(name -> new Part(name, false, false)).toList());
      }
      return;
    }
    for (TableType<?> table : list.entity().tables(environment)) {
      want(
          table, last == null ? List.of() : columns(last.far(), table), order(table, list.order()));
      if (last == null
          && !list.order().isEmpty()
          && SortClause.declared(table, list.order(), environment).get(0).value()
              instanceof RelationSortKey<?, ?> key
          && key.relation().route().unique()
          && key.relation().route().start().type() == null) {
        // A sort through a parent reads each parent's rows in the order of their key.
        want(table, columns(key.relation().route().start(), table), order(table, List.of()));
      }
    }
  }

  /** The columns at the start of an order, followed by the key if they are all of it. */
  private List<Part> order(TableType<?> table, List<String> clauses) {
    List<Part> parts = new ArrayList<>();
    for (SortClause<?> clause : SortClause.declared(table, clauses, environment)) {
      if (!(clause.value() instanceof TableColumn<?, ?> column)) {
        return parts;
      }
      parts.add(new Part(column.column(), clause.descending(), false));
    }
    table.key().forEach(column -> parts.add(new Part(column.column(), false, false)));
    return parts;
  }

  private static List<String> columns(JoinSide side, TableType<?> table) {
    List<String> names = new ArrayList<>();
    if (side.ofLinkTable()) {
      names.addAll(side.names());
    } else {
      side.columns(table).forEach(column -> names.add(column.column()));
    }
    return names;
  }

  /**
   * A view cannot be indexed, and a missing table or column is for {@code verifyDatabase} to
   * report.
   */
  private void want(TableType<?> table, List<String> keys, List<Part> order) {
    TableDefinition stored =
        definitions.computeIfAbsent(table.storedIn(), environment.session()::describe);
    if (stored == null
        || stored.isView()
        || keys.stream().anyMatch(key -> stored.find(key) == null)) {
      return;
    }
    Dialect dialect = environment.session().dialect();
    List<String> found = names(stored, keys.stream());
    Set<String> seen = new HashSet<>(found);
    List<Part> sorted = new ArrayList<>();
    for (Part part : order) {
      ColumnDefinition column = stored.find(part.column());
      if (column == null
          || Stream.concat(keys.stream(), Stream.of(part.column()))
              .anyMatch(
                  name ->
                      !dialect
                          .optimizer()
                          .indexPrefix(Objects.requireNonNull(stored.find(name)))
                          .isEmpty())) {
        break;
      }
      if (seen.add(column.name())) {
        sorted.add(new Part(column.name(), part.descending(), false));
      }
    }
    wanted.add(
        new WantedIndex(stored, found, sorted, Set.copyOf(names(stored, fixedColumns(table)))));
  }

  /** The columns that say a row's type, its owner, or whether it is deleted. */
  private Stream<String> fixedColumns(TableType<?> table) {
    RowVisibility<?> visibility = table.visibility();
    List<String> names = new ArrayList<>();
    Stream.ofNullable(visibility.discriminator()).forEach(names::add);
    Stream.ofNullable(visibility.deletedAt()).forEach(column -> names.add(column.column()));
    visibility.owners().forEach(owner -> names.add(owner.column().column()));
    for (TableRelation<?, ?> relation :
        environment.schemaTables().relationsStoredIn(table, environment)) {
      JoinSide far = relation.route().hops().get(0).far();
      String type = far.type();
      if (type != null && far.ofLinkTable()) {
        names.add(type);
      } else if (type != null) {
        table.columns().stream()
            .filter(column -> column.name().equals(type))
            .forEach(column -> names.add(column.column()));
      }
    }
    return names.stream();
  }

  /** The names as the catalogue spells them. */
  private static List<String> names(TableDefinition table, Stream<String> names) {
    return names
        .flatMap(name -> Stream.ofNullable(table.find(name)))
        .map(ColumnDefinition::name)
        .toList();
  }
}
