package dev.fresnel.internal.select;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.RankedEnums;
import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.model.JoinPath;
import dev.fresnel.internal.model.JoinStep;
import dev.fresnel.internal.model.Recursion;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.model.RowCondition;
import dev.fresnel.internal.model.SharedAttribute;
import dev.fresnel.internal.model.SortClause;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.ScalarSubquery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds subqueries over the related rows of one row, with one for each table that they can be in.
 */
record RelationSubqueries(
    StatementScope statement, TableAlias parent, TableRelation<?, ?> relation) {
  private static final int LONGEST_VALUE = 500_000;

  Sql exists(RowCondition<?> condition) {
    if (relation.isLink()) {
      TableAlias link = link();
      return link == null ? Sql.FALSE : link.condition(condition);
    }
    JoinStep hop = relation.route().last();
    Recursion recursion = relation.route().hops().size() == 1 ? hop.recursion() : null;
    if (recursion != null) {
      if (hop.scopes().isEmpty() && condition.equals(RowCondition.always())) {
        // If any row can be reached, then one can be reached in a single step.
        JoinStep once =
            hop.repeating(new Recursion(recursion.step(), 1, recursion.includesStart()));
        return new RelationJoiner(new JoinPath(List.of(once), false))
            .ofRow(parent, hop.table())
            .from()
            .exists();
      }
      if (statement.dialect().recursion().reusesResults()) {
        return new TreeWalk(statement, recursion)
            .reaches(
                parent,
                RowCondition.allOf(List.of(new RowCondition.InScopes<>(hop.scopes()), condition)));
      }
    }
    return Sql.or(each(condition, joined -> joined.from().exists()));
  }

  /**
   * The row of a {@code @Link}, which is already joined. It is null if the parent came another way.
   */
  private @Nullable TableAlias link() {
    TableAlias link = parent.link();
    return link != null && link.table() == relation.target() ? link : null;
  }

  SqlExpression summary(SqlAggregate summary, RowCondition<?> condition, StorageType kind) {
    Dialect dialect = statement.dialect();
    if (relation.isLink()) {
      // A count is the only aggregate of a link.
      return new SqlExpression(
          Sql.format("CASE WHEN {} THEN 1 ELSE 0 END", exists(condition)), SqlType.of(kind), false);
    }
    if (summary.measure() == SqlAggregate.Measure.AVG && tables().size() > 1) {
      RowCondition<?> counted =
          RowCondition.allOf(
              List.of(
                  condition,
                  SharedAttribute.across(
                          relation.target(),
                          statement.environment(),
                          table -> table.attribute(summary.component()))
                      .isNotNull()));
      return AggregateTranslator.mean(
          dialect,
          summary(SqlAggregate.sum(summary.component()), condition, kind),
          summary(SqlAggregate.COUNT, counted, StorageType.LONG).sql());
    }
    List<SqlExpression> parts =
        each(
            condition,
            joined -> {
              SqlExpression value =
                  AggregateTranslator.of(
                      summary,
                      dialect,
                      joined.row().values(summary.columns(joined.row().table())),
                      kind);
              return value.as(joined.from().select(value.sql()));
            });
    return switch (summary.measure()) {
      case MIN, MAX -> extremeOf(parts, summary.measure() == SqlAggregate.Measure.MAX);
      default ->
          parts.size() == 1
              ? parts.get(0)
              : parts.get(0).as(Sql.format("({})", Sql.join(" + ", SqlExpression.sql(parts))));
    };
  }

  /** Returns the value of the one related row, which is NULL if there is no such row. */
  SqlExpression only(RowAttribute<?, ?> attribute) {
    TableAlias link = relation.isLink() ? link() : null;
    if (link != null) {
      return link.value(attribute);
    }
    List<SqlExpression> parts = new ArrayList<>();
    for (TableType<?> table : tables()) {
      JoinedTables joined = related(table);
      Dialect dialect = statement.dialect();
      SqlExpression value =
          dialect.sortable(RankedEnums.positions(dialect, joined.row().value(attribute))).orNull();
      parts.add(
          value.as(
              relation.route().unique()
                  ? joined.from().select(value.sql())
                  : first(joined, value, relation.order())));
    }
    return parts.size() == 1 ? parts.get(0) : parts.get(0).as(coalesce(SqlExpression.sql(parts)));
  }

  SqlExpression extreme(RowAttribute<?, ?> attribute, boolean greatest) {
    Dialect dialect = statement.dialect();
    return extremeOf(
        each(
            RowCondition.always(),
            joined -> {
              SqlExpression value =
                  dialect.aggregable(dialect.sortable(joined.row().value(attribute))).orNull();
              return value.as(
                  joined.from().select(Sql.format(greatest ? "MAX({})" : "MIN({})", value.sql())));
            }),
        greatest);
  }

  /** Returns the condition that a row is the first of some candidates, in an order. */
  static Sql isFirst(TableAlias row, List<String> order, Supplier<JoinedTables> candidates) {
    List<Sql> same = new ArrayList<>();
    for (TableColumn<?, ?> key : row.table().key()) {
      JoinedTables joined = candidates.get();
      same.add(
          Sql.format(
              "{} = {}",
              row.comparable(key).sql(),
              first(joined, joined.row().comparable(key), order)));
    }
    return Sql.and(same);
  }

  private static Sql first(JoinedTables joined, SqlExpression value, List<String> order) {
    TableAlias row = joined.row();
    List<SortClause<?>> sorts =
        SortClause.declared(row.table(), order, row.statement().environment());
    return joined
        .from()
        .subquery(
            new ScalarSubquery(
                joined
                    .from()
                    .query()
                    .select(value.sql())
                    .orderBy(row.totalOrder(sorts))
                    .limit(RowLimit.ONE)));
  }

  /**
   * Databases disagree on how GREATEST and LEAST treat NULL, so each NULL part is replaced by
   * another part.
   */
  private SqlExpression extremeOf(List<SqlExpression> parts, boolean greatest) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    // Each polymorphic relation in a sort repeats the rest of the sort for each type, so the
    // SQL can grow exponentially.
    long length =
        parts.stream()
            .mapToLong(part -> statement.dialect().render(part.sql()).text().length())
            .sum();
    if (length * parts.size() > LONGEST_VALUE) {
      throw ClientErrors.overLimit(
          "filterSize", statement.environment().limits().filterSize(), "The size of the sort");
    }
    List<Sql> rotated = new ArrayList<>(SqlExpression.sql(parts));
    List<Sql> filled = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      filled.add(coalesce(rotated));
      Collections.rotate(rotated, -1);
    }
    return parts.get(0).as(statement.dialect().extreme(greatest, filled));
  }

  private static Sql coalesce(List<Sql> parts) {
    return Sql.format("COALESCE({})", Sql.join(", ", parts));
  }

  private JoinedTables related(TableType<?> table) {
    if (relation.isLink()) {
      // A query without rows gives a NULL of the right type.
      JoinedTables none = JoinedTables.of(statement, table, TrashedFilter.WITHOUT, List.of());
      none.from().where(Sql.FALSE);
      return none;
    }
    return new RelationJoiner(relation.route()).ofRow(parent, table);
  }

  private List<TableType<?>> tables() {
    return relation.target().tables(statement.environment());
  }

  private <R> List<R> each(RowCondition<?> condition, Function<JoinedTables, R> select) {
    List<R> results = new ArrayList<>();
    for (TableType<?> table : tables()) {
      JoinedTables joined = related(table);
      if (relation.isFirstOfMany()) {
        joined.from().where(isFirst(joined.row(), relation.order(), () -> related(table)));
      }
      joined.from().where(joined.row().condition(condition));
      results.add(select.apply(joined));
    }
    return results;
  }
}
