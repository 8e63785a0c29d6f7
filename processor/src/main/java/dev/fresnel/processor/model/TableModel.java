package dev.fresnel.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where and how a type is stored.
 *
 * @param query the SQL that returns the rows, as in {@link ComputedModel#sql}; empty for a table
 */
public record TableModel(
    String schema,
    String table,
    Optional<String> discriminator,
    String storedAs,
    List<ColumnModel> columns,
    List<RelationModel> relations,
    List<AggregateModel> aggregates,
    List<ComputedModel> computed,
    Map<String, String> query,
    List<MethodCall> rules,
    LinkWriteRules linkWriteRules) {

  public List<ColumnModel> key() {
    return columns.stream().filter(ColumnModel::key).toList();
  }

  /** The stored values of a foreign key component that mean "no row". */
  public List<String> noneValues(String component) {
    return relations.stream()
        .flatMap(
            relation ->
                relation.join() instanceof RelationModel.BelongsToJoin join
                        && join.components().get(join.components().size() - 1).equals(component)
                    ? join.none().stream()
                    : Stream.empty())
        .distinct()
        .toList();
  }

  public List<TableMemberModel> tableMembers() {
    return Stream.<List<? extends TableMemberModel>>of(columns, relations, aggregates, computed)
        .<TableMemberModel>flatMap(List::stream)
        .toList();
  }
}
