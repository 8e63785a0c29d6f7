package dev.fresnel.internal.sql;

import java.util.List;
import java.util.function.UnaryOperator;

/** The window function that numbers the rows of each partition from 1, in an order. */
public record RowNumber(List<Sql> partition, List<OrderTerm> order) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.text("ROW_NUMBER() OVER (")
        .clause("PARTITION BY ", partition)
        .clause(" ORDER BY ", order)
        .text(")");
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new RowNumber(
        Sql.map(partition, change), order.stream().map(term -> term.mapChildren(change)).toList());
  }
}
