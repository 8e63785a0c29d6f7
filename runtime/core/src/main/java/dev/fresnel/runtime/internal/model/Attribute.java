package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.query.SqlColumn;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public class Attribute<T, V> extends dev.fresnel.internal.model.ForwardingAttribute<T, V> {
  Attribute(SqlColumn<T, V> column) {
    super(column);
  }
}
