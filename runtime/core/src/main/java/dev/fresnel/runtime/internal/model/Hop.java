package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.error.Failure;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One join of a relation, from the near table to the far one.
 *
 * @param pick if not empty, only the first row in this order is joined
 */
public record Hop(
    Side near,
    Supplier<? extends Entity<?>> target,
    Side far,
    List<Table.Rule> scopes,
    List<String> pick) {

  Hop(Side near, Supplier<? extends Entity<?>> target, Side far) {
    this(near, target, far, List.of(), List.of());
  }

  /** The far table of a hop that is not the last. */
  public Table<?> table() {
    return (Table<?>) target.get();
  }

  static Where<?> scoped(List<Table.Rule> scopes) {
    return (statement, row) -> {
      List<Sql> conditions = new ArrayList<>(scopes.size());
      for (Table.Rule scope : scopes) {
        try {
          conditions.add(Where.of(scope.apply(statement.environment())).render(statement, row));
        } catch (Exception e) {
          throw Failure.of(e).unchecked();
        }
      }
      return Sql.and(conditions);
    };
  }

  /** Adds all that the far row must meet but for the join itself. */
  void restrict(From from, Alias row, Table<?> origin) {
    restrictUnpicked(from, row, origin);
    if (!pick.isEmpty()) {
      Statement statement = row.statement();
      from.where(
          Subqueries.isFirst(
              row,
              pick,
              () -> {
                From rivals = new From(statement);
                Alias rival = rivals.table(row.table(), Trashed.WITHOUT);
                rivals.where(equal(far.values(rival, origin), far.values(row, origin)));
                restrictUnpicked(rivals, rival, origin);
                return new Joined(rivals, rival, List.of(), null);
              }));
    }
  }

  private void restrictUnpicked(From from, Alias row, Table<?> origin) {
    from.where(far.names(row, origin));
    if (far.raw()) {
      from.where(LinkRecords.of(row.table(), row.statement().environment()).otherRules(row));
    }
    if (!scopes.isEmpty()) {
      from.where(scoped(scopes).render(row.statement(), row));
    }
  }

  static Sql equal(List<Expr> left, List<Expr> right) {
    return Sql.and(
        IntStream.range(0, left.size())
            .mapToObj(i -> Sql.format("{} = {}", left.get(i).sql(), right.get(i).sql()))
            .toList());
  }
}
