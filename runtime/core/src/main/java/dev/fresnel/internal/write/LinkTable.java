package dev.fresnel.internal.write;

import dev.fresnel.internal.model.JoinSide;
import dev.fresnel.internal.model.LinkRecords;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.stream.Stream;

/**
 * The link table of a many-to-many relation that a mutation writes.
 *
 * @param from the columns that point at the parent
 * @param to the columns that point at the related row
 * @param writeRules the rules of each of the table's records, in their order
 */
record LinkTable(
    TableType<?> table,
    JoinSide from,
    JoinSide to,
    LinkRecords records,
    List<TableWriteRules> writeRules) {

  static LinkTable of(NestedOperation operation, RequestEnvironment environment) {
    TableType<?> table = operation.relation().route().hops().get(0).table();
    LinkRecords records = LinkRecords.of(table, environment);
    return new LinkTable(
        table,
        operation.relation().route().hops().get(0).far(),
        operation.relation().route().last().near(),
        records,
        records.records().stream().map(record -> rulesOf(record, operation)).toList());
  }

  /** Refuses a viewer who may not change the values of a link. */
  void authorizeUpdate(Viewer viewer) {
    writeRules.forEach(rules -> rules.require(null, viewer, rules.table.name()));
  }

  /** Refuses a viewer who may not add or remove a link, which sets the columns of both ends. */
  void authorizeAddOrRemove(Viewer viewer) {
    authorizeUpdate(viewer);
    for (TableWriteRules rules : writeRules) {
      ends(rules.table).forEach(column -> rules.require(column, viewer, rules.table.name()));
    }
  }

  /** The components of a record that point at the two ends. */
  List<TableColumn<?, ?>> ends(TableType<?> record) {
    return Stream.of(from, to)
        .flatMap(side -> Stream.concat(side.names().stream(), Stream.ofNullable(side.type())))
        .flatMap(name -> ForeignKey.component(record, name))
        .toList();
  }

  /** A record that the relation was compiled without brings only what its own class declares. */
  private static TableWriteRules rulesOf(TableType<?> record, NestedOperation operation) {
    TableWriteRules compiled = operation.link();
    if (compiled != null && compiled.table == record) {
      return compiled;
    }
    if (record.hasPolicy()) {
      throw new IllegalStateException(
          operation.relation().owner()
              + "."
              + operation.relation().name()
              + " writes the table of "
              + record
              + ", whose policy cannot be asked for a link. Use @WriteGuard or a row rule on that record, or remove @Writable");
    }
    TableWriteRules rules = new TableWriteRules(record);
    Stream.concat(Stream.of(""), record.columns().stream().map(TableColumn::name))
        .forEach(name -> record.writeGuards(name).forEach(guard -> rules.guard(name, guard)));
    return rules;
  }
}
