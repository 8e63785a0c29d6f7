package dev.fresnel.internal.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A SELECT statement. Each method returns a changed copy.
 *
 * @param columns the select list; if it is empty, the query selects a constant
 * @param where the conditions, all of which must hold
 */
public record SelectQuery(
    List<Sql> columns,
    List<FromItem> from,
    List<Sql> where,
    List<Sql> groupBy,
    List<OrderTerm> orderBy,
    @Nullable RowLimit limit,
    Modifier modifier)
    implements Sql {

  /** The ways to change a query that SQL does not allow together. */
  public enum Modifier {
    NONE,
    DISTINCT,
    /** Locks the rows until the transaction ends. */
    FOR_UPDATE
  }

  /** A query over some tables, which has no select list yet. */
  public static SelectQuery from(List<FromItem> tables, List<Sql> conditions) {
    return new SelectQuery(
        List.of(),
        List.copyOf(tables),
        List.copyOf(conditions),
        List.of(),
        List.of(),
        null,
        Modifier.NONE);
  }

  public static SelectQuery from(FromItem table) {
    return from(List.of(table), List.of());
  }

  public SelectQuery select(List<Sql> values) {
    return new SelectQuery(values, from, where, groupBy, orderBy, limit, modifier);
  }

  public SelectQuery select(Sql value) {
    return select(List.of(value));
  }

  /** Adds a condition. */
  public SelectQuery and(Sql condition) {
    List<Sql> all = new ArrayList<>(where);
    all.add(condition);
    return new SelectQuery(columns, from, List.copyOf(all), groupBy, orderBy, limit, modifier);
  }

  /** Replaces all conditions. */
  public SelectQuery where(List<Sql> conditions) {
    return new SelectQuery(
        columns, from, List.copyOf(conditions), groupBy, orderBy, limit, modifier);
  }

  /** Removes a condition. */
  public SelectQuery without(Sql condition) {
    List<Sql> others = new ArrayList<>(where);
    others.removeIf(condition::equals);
    return where(others);
  }

  /** Replaces all tables. */
  public SelectQuery reading(List<FromItem> tables) {
    return new SelectQuery(columns, List.copyOf(tables), where, groupBy, orderBy, limit, modifier);
  }

  /** Adds a table after the others. */
  public SelectQuery join(FromItem table) {
    List<FromItem> all = new ArrayList<>(from);
    all.add(table);
    return reading(all);
  }

  public SelectQuery groupBy(List<Sql> keys) {
    return new SelectQuery(columns, from, where, keys, orderBy, limit, modifier);
  }

  public SelectQuery orderBy(List<OrderTerm> terms) {
    return new SelectQuery(columns, from, where, groupBy, terms, limit, modifier);
  }

  public SelectQuery limit(RowLimit rows) {
    return new SelectQuery(columns, from, where, groupBy, orderBy, rows, modifier);
  }

  public SelectQuery with(Modifier other) {
    return new SelectQuery(columns, from, where, groupBy, orderBy, limit, other);
  }

  @Override
  public void writeTo(SqlWriter out) {
    out.text(modifier == Modifier.DISTINCT ? "SELECT DISTINCT " : "SELECT ");
    if (columns.isEmpty()) {
      out.text("1");
    }
    out.list(", ", columns).list("", from).where(Sql.and(where));
    out.clause(" GROUP BY ", groupBy).clause(" ORDER BY ", orderBy);
    if (limit != null && limit.literal()) {
      out.text(" LIMIT " + limit.rows())
          .text(limit.offset() == 0 ? "" : " OFFSET " + limit.offset());
    } else if (limit != null) {
      out.write(out.syntax().limit(limit, out.hasParameters()));
    }
    if (modifier == Modifier.FOR_UPDATE) {
      out.text(out.syntax().forUpdate());
    }
  }

  @Override
  public SelectQuery mapChildren(UnaryOperator<Sql> change) {
    return new SelectQuery(
        Sql.map(columns, change),
        from.stream().map(item -> item.mapChildren(change)).toList(),
        Sql.map(where, change),
        Sql.map(groupBy, change),
        orderBy.stream().map(term -> term.mapChildren(change)).toList(),
        limit,
        modifier);
  }

  @Override
  public SelectQuery replace(Sql target, Sql replacement) {
    return mapChildren(child -> child.replace(target, replacement));
  }
}
