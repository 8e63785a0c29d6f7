package dev.fresnel.internal.select;

import dev.fresnel.internal.model.ComputedField;
import dev.fresnel.internal.model.JoinPath;
import dev.fresnel.internal.model.RelationSortKey;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.model.SharedAttribute;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.value.StorageType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Translates the values of a row, and reaches those of related rows by outer joins. When all rows
 * are read, as for a grouping, that is much faster than a subquery for each row. A related row that
 * is hidden or missing gives NULL, because its rules are part of the join's condition.
 */
public final class OuterJoinTranslator {
  /** MySQL joins at most 61 tables. Further relations become subqueries. */
  private static final int MAX_JOINS = 24;

  private final List<FromItem> joins = new ArrayList<>();
  private final Map<List<Object>, TableAlias> joined = new HashMap<>();

  /** For the alias of each joined row, a column that is NULL only if the row is missing. */
  private final Map<String, Sql> witnesses = new HashMap<>();

  /** The SQL of a value of a row, in a form that can be compared. */
  public SqlExpression value(TableAlias row, RowAttribute<?, ?> attribute) {
    if (attribute instanceof SharedAttribute<?, ?> shared) {
      return value(row, shared.in(row.table()));
    }
    if (attribute instanceof ComputedField<?, ?> field) {
      return new ComputedTranslator(row.statement()).field(field, operand -> value(row, operand));
    }
    if (attribute instanceof RelationSortKey<?, ?> path) {
      TableAlias related = join(row, path.relation());
      if (related != null) {
        return inRowThatMayBeMissing(related, path.value());
      }
      // The subquery gives the form in which the value is sorted, which clients must not get.
      SqlExpression sortable = row.value(path);
      return sortable.kind() == path.type().kind() || sortable.kind() == StorageType.RANK
          ? sortable
          : sortable.readAs(path.type().kind());
    }
    return row.value(attribute);
  }

  /** Adds the joins that the values have needed to the query of their row. */
  public SelectQuery addTo(SelectQuery query) {
    return query.reading(Stream.concat(query.from().stream(), joins.stream()).toList());
  }

  /** An expression need not be NULL just because all of its operands are. */
  private SqlExpression inRowThatMayBeMissing(TableAlias related, RowAttribute<?, ?> attribute) {
    SqlExpression value = value(related, attribute).orNull();
    return attribute instanceof TableColumn || attribute instanceof RelationSortKey
        ? value
        : value.as(
            Sql.format(
                "CASE WHEN {} IS NOT NULL THEN {} END",
                Objects.requireNonNull(witnesses.get(related.name())),
                value.sql()));
  }

  /** Returns the joined row, or null if a join could repeat the parent. */
  private @Nullable TableAlias join(TableAlias parent, TableRelation<?, ?> relation) {
    List<Object> key = List.of(parent.name(), relation);
    TableAlias known = joined.get(key);
    if (known != null
        || relation.isLink()
        || joins.size() >= MAX_JOINS
        || !(relation.target() instanceof TableType<?> target)) {
      return known;
    }
    JoinPath route = relation.route();
    if (!route.unique() && !hasUniqueForeignKey(parent, route, target)) {
      return null;
    }
    JoinedTables related = new RelationJoiner(route).ofRow(parent, target);
    SelectQuery query = related.from().query();
    FromItem first = query.from().get(0);
    Sql condition = Sql.and(query.where());
    if (query.from().size() == 1) {
      joins.add(first.joined(FromItem.JoinType.LEFT, condition));
    } else {
      // The tables of a chain are joined in brackets, so that one missing row drops all of them.
      List<Sql> chain =
          new ArrayList<>(List.of(Sql.of("("), first.source(), Sql.of(" " + first.alias())));
      chain.addAll(query.from().subList(1, query.from().size()));
      chain.add(Sql.of(")"));
      joins.add(new FromItem(FromItem.JoinType.LEFT, Sql.join("", chain), "", condition));
    }
    joined.put(key, related.row());
    witnesses.put(
        related.row().name(),
        related.row().column(route.last().far().columns(target).get(0)).sql());
    return related.row();
  }

  /** Whether an index keeps a {@code @HasOne} relation from having a second row. */
  private static boolean hasUniqueForeignKey(
      TableAlias parent, JoinPath route, TableType<?> target) {
    if (route.hops().size() > 1) {
      return false;
    }
    TableAlias far = TableAlias.of(parent.statement(), target, "");
    List<String> columns =
        route.last().far().columns(target).stream()
            .map(column -> far.find(column.column()).name())
            .toList();
    return far.stored().indexes().stream()
        .anyMatch(index -> index.makesColumnsUnique() && columns.containsAll(index.columns()));
  }
}
