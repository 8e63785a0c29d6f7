package dev.fresnel.internal.model;

import dev.fresnel.internal.value.ValueType;
import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Order;
import dev.fresnel.runtime.query.Rows;
import dev.fresnel.runtime.query.Select;
import java.util.List;

/** The type of a list's rows: one table, or all the tables of an interface or union. */
public interface StoredType<T> extends Rows<T> {
  String name();

  List<TableType<?>> tables(RequestEnvironment environment);

  /** Returns the column or aggregate with this Java name, which each of the tables has. */
  default <V> RowAttribute<T, V> shared(String name, ValueType<V> type) {
    return new SharedAttribute<>(this, name, type, table -> table.attribute(name));
  }

  @Override
  default Condition<T> all() {
    return RowCondition.always();
  }

  @Override
  default Condition<T> none() {
    return RowCondition.never();
  }

  @Override
  default Condition<T> sql(String text, Object... values) {
    return RawSql.parse(text, values);
  }

  @Override
  default Select<T> where(Condition<T> condition) {
    return ListQuery.of(this).where(condition);
  }

  @Override
  default Select<T> orderBy(Order<T> order) {
    return ListQuery.of(this).orderBy(order);
  }
}
