package dev.fresnel.internal.select;

import dev.fresnel.internal.dialect.RecursionSupport;
import dev.fresnel.internal.model.JoinStep;
import dev.fresnel.internal.model.Recursion;
import dev.fresnel.internal.model.RowCondition;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.RecursiveQuery;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the recursive query that repeats a self-relation. Its rows hold only keys: that of the row
 * where a walk began, and that of a row which it has reached. Each step joins the table in the
 * usual way, so a walk ends at a row that the rules or a soft delete hide.
 */
record TreeWalk(StatementScope statement, Recursion recursion) {

  /**
   * The rows that are reached from some others, each with the parent key of those and only once.
   */
  JoinedTables rowsFrom(JoinedTables start, TrashedFilter trashed) {
    // The deleted rows of a tree are found below rows that are deleted, and below those that are
    // not.
    TrashedFilter passed = trashed == TrashedFilter.ONLY ? TrashedFilter.WITH : trashed;
    String alias = statement.freshAlias();
    FromClauseBuilder from = new FromClauseBuilder(statement);
    from.derived(FromItem.derived(query(start, passed, /* backwards= */ false), alias));
    List<SqlExpression> parentKey = new ArrayList<>();
    for (SqlExpression part : start.parentKey()) {
      parentKey.add(part.as(column(alias, parentKey.size())));
    }
    TableAlias row =
        from.join(
            start.row().table(),
            trashed,
            joined -> hasKey(joined, columns(alias, parentKey.size(), key(joined).size())));
    return new JoinedTables(from, row, parentKey);
  }

  /**
   * The condition that a row reaches one that meets a condition. The walk goes backwards from the
   * rows that meet it, so it is made once for the whole statement.
   */
  Sql reaches(TableAlias row, RowCondition<?> condition) {
    JoinedTables matches =
        JoinedTables.of(statement, row.table(), TrashedFilter.WITHOUT, List.of());
    matches.from().where(matches.row().condition(condition));
    return Sql.format(
        "{} IN (SELECT * FROM ({}) {})",
        Sql.row(key(row)),
        query(matches, TrashedFilter.WITHOUT, /* backwards= */ true),
        Sql.of(statement.freshAlias()));
  }

  /** The query for the parent key of the start, followed by the key of each row that is reached. */
  private Sql query(JoinedTables start, TrashedFilter trashed, boolean backwards) {
    String name = RecursiveQuery.nameFor(statement.freshAlias());
    List<Sql> startKey = key(start.row());
    List<Sql> parentKey = SqlExpression.sql(start.parentKey());
    List<Sql> carried =
        Stream.concat(
                parentKey.stream(), recursion.includesStart() ? Stream.empty() : startKey.stream())
            .distinct()
            .toList();
    UnaryOperator<Sql> inWalk = value -> column(name, carried.indexOf(value));
    List<Sql> reached = columns(name, carried.size(), startKey.size());

    FromClauseBuilder step = new FromClauseBuilder(statement);
    step.derived(FromItem.table(name, ""));
    TableType<?> table = start.row().table();
    TableAlias near =
        statement.withoutRowRules(() -> step.join(table, TrashedFilter.WITH, unused -> Sql.TRUE));
    TableAlias far = followStep(step, near, trashed);
    step.where(same(key(backwards ? far : near), reached));
    List<Sql> nextKey = key(backwards ? near : far);

    List<Sql> first = concat(carried, startKey);
    List<Sql> next = concat(Sql.map(carried, inWalk), nextKey);
    if (recursion.limited()) {
      Sql depth = column(name, first.size());
      first.add(SqlExpression.constant(0).sql());
      next.add(Sql.format("{} + 1", depth));
      step.where(Sql.format("{} < {}", depth, SqlExpression.constant(recursion.maxDepth()).sql()));
    }

    DerivedTable result = new DerivedTable(name);
    start.parentKey().forEach(part -> result.expose(part.map(inWalk)));
    for (int i = 0; i < reached.size(); i++) {
      result.expose(start.row().column(table.key().get(i)).as(reached.get(i)));
    }
    SelectQuery found =
        SelectQuery.from(FromItem.table(name, ""))
            .with(SelectQuery.Modifier.DISTINCT)
            .and(
                recursion.includesStart()
                    ? Sql.TRUE
                    : Sql.not(same(reached, Sql.map(startKey, inWalk))));
    RecursiveQuery query =
        new RecursiveQuery(
            name,
            start.from().query().select(first),
            step.query().select(next),
            true,
            result.selectFrom(found));
    return statement.dialect().recursion().safeFromCycles(query, startKey, nextKey);
  }

  private Sql hasKey(TableAlias row, List<Sql> found) {
    List<Sql> key = key(row);
    if (row.stored().primaryKey().isEmpty()) {
      return same(key, found);
    }
    RecursionSupport support = statement.dialect().recursion();
    return Sql.and(
        IntStream.range(0, key.size())
            .mapToObj(i -> support.lookUp(key.get(i), found.get(i)))
            .toList());
  }

  private TableAlias followStep(FromClauseBuilder from, TableAlias near, TrashedFilter trashed) {
    TableAlias row = near;
    List<JoinStep> hops = recursion.step().hops();
    for (int i = 0; i < hops.size(); i++) {
      JoinStep hop = hops.get(i);
      row =
          RelationJoiner.follow(
              from, row, hop, hop.table(), i == hops.size() - 1 ? trashed : TrashedFilter.WITHOUT);
    }
    return row;
  }

  /** Keys are only compared with the columns that they came from, so they need no conversion. */
  private static List<Sql> key(TableAlias row) {
    return row.table().key().stream().map(column -> row.column(column).sql()).toList();
  }

  private static Sql same(List<Sql> one, List<Sql> other) {
    return Sql.and(
        IntStream.range(0, one.size()).mapToObj(i -> Sql.equal(one.get(i), other.get(i))).toList());
  }

  private static Sql column(String table, int index) {
    return new ColumnName(table, "c" + index);
  }

  private static List<Sql> columns(String table, int first, int count) {
    return IntStream.range(first, first + count).mapToObj(i -> column(table, i)).toList();
  }

  private static List<Sql> concat(List<Sql> some, List<Sql> others) {
    List<Sql> all = new ArrayList<>(some);
    all.addAll(others);
    return all;
  }
}
