package dev.fresnel.internal.model;

import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Order;
import dev.fresnel.runtime.query.Rows;
import dev.fresnel.runtime.query.Select;

/** Stands for a type's rows. {@code ROWS} in typed models that 0.1.0 generated implements it. */
public interface ForwardingRows<T> extends Rows<T> {
  Rows<T> rows();

  @Override
  default Condition<T> all() {
    return rows().all();
  }

  @Override
  default Condition<T> none() {
    return rows().none();
  }

  @Override
  default Condition<T> sql(String text, Object... values) {
    return rows().sql(text, values);
  }

  @Override
  default Select<T> where(Condition<T> condition) {
    return rows().where(condition);
  }

  @Override
  default Select<T> orderBy(Order<T> order) {
    return rows().orderBy(order);
  }
}
