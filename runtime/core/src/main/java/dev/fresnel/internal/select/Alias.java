package dev.fresnel.internal.select;

import dev.fresnel.internal.model.JoinSide;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.model.Sort;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.Where;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.sql.StoredColumn;
import dev.fresnel.internal.sql.StoredTable;
import dev.fresnel.internal.value.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table under one alias in a statement. It creates the SQL for that table's columns and
 * conditions.
 */
public record Alias(Statement statement, TableType<?> table, StoredTable stored, String name) {

  public static Alias of(Statement statement, TableType<?> table, String name) {
    return new Alias(
        statement, table, statement.environment().session().table(table.storedIn()), name);
  }

  /** Returns a column in the form in which it is read. */
  public Expr column(TableColumn<?, ?> column) {
    StoredColumn found = find(column.column());
    return new Expr(
        new ColumnName(name, found.quoted()),
        new SqlType(column.type().kind(), column.type().elementKind(), found),
        column.nullable());
  }

  /** Returns a column in the form in which it is compared. */
  public Expr comparable(TableColumn<?, ?> column) {
    return statement.dialect().comparable(column(column));
  }

  public List<Expr> comparable(List<? extends TableColumn<?, ?>> columns) {
    List<Expr> values = new ArrayList<>(columns.size());
    for (TableColumn<?, ?> column : columns) {
      values.add(comparable(column));
    }
    return values;
  }

  /** Returns a column that has no component, in the form in which it is compared. */
  public Expr raw(String column, Kind kind) {
    StoredColumn found = find(column);
    return statement
        .dialect()
        .comparable(
            new Expr(new ColumnName(name, found.quoted()), new SqlType(kind, kind, found), false));
  }

  public StoredColumn find(String column) {
    return statement.environment().session().column(table.storedIn(), stored, column);
  }

  /** The ORDER BY terms of some sorts. */
  public List<OrderTerm> order(List<Sort<?>> sorts) {
    List<OrderTerm> terms = new ArrayList<>();
    for (Sort<?> sort : sorts) {
      terms.add(
          new OrderTerm(
              statement.dialect().sortable(value(sort.value())),
              sort.descending(),
              sort.nullsLead(statement.environment())));
    }
    return terms;
  }

  /** The terms of some sorts, followed by the key columns that they lack, so that no rows tie. */
  public List<OrderTerm> totalOrder(List<Sort<?>> sorts) {
    List<OrderTerm> terms = order(sorts);
    for (Expr key : comparable(table.key())) {
      Expr value = statement.dialect().sortable(key);
      if (terms.isEmpty()
          || terms.stream().noneMatch(term -> term.value().sql().equals(value.sql()))) {
        terms.add(OrderTerm.ascending(value));
      }
    }
    return terms;
  }

  /** The SQL of a value of this row, in a form that can be compared. */
  public Expr value(RowAttribute<?, ?> attribute) {
    return attribute.accept(new AttributeTranslator(this));
  }

  /** The SQL of a condition on this row. */
  public Sql condition(Where<?> condition) {
    return condition.accept(new ConditionTranslator(this));
  }

  /**
   * The values of this row on one side of a join. A link table's columns take their types from the
   * key of the table that they point at.
   */
  List<Expr> joinColumns(JoinSide side, TableType<?> other) {
    if (!side.raw()) {
      return comparable(side.columns(table));
    }
    return IntStream.range(0, side.names().size())
        .mapToObj(i -> raw(side.names().get(i), other.key().get(i).type().kind()))
        .toList();
  }

  /** Whether this row's side of a polymorphic join names a type. It holds for any other join. */
  Sql pointsAtType(JoinSide side, TableType<?> other) {
    String type = side.type();
    if (type == null) {
      return Sql.TRUE;
    }
    return holdsName(side.raw() ? raw(type, Kind.TEXT) : comparable(table.column(type)), other);
  }

  /** Whether a discriminator or morph column names a type. */
  Sql holdsName(Expr column, TableType<?> type) {
    return Sql.format(
        "{} = {}", column.sql(), statement.dialect().operand(column.type(), type.storedAs()));
  }
}
