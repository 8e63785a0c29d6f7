package dev.fresnel.processor.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where and how a type is stored. */
public record Storage(
    String schema,
    String table,
    Optional<String> discriminator,
    String storedAs,
    List<StoredColumn> columns,
    List<Relation> relations,
    List<Aggregate> aggregates,
    List<Invocation> rules) {

  public List<StoredColumn> key() {
    return columns.stream().filter(StoredColumn::key).toList();
  }

  public List<Facet> facets() {
    return Stream.<List<? extends Facet>>of(columns, relations, aggregates)
        .<Facet>flatMap(List::stream)
        .toList();
  }
}
