package dev.fresnel.internal.model;

import dev.fresnel.runtime.Json;
import java.util.List;

/** A condition on what is inside a list or a JSON document. NULL meets none of them. */
public sealed interface ContentTest<T> extends RowCondition<T> {
  /** The list or the document. */
  RowAttribute<?, ?> subject();

  @Override
  default <R> R accept(Visitor<R> visitor) {
    return visitor.content(this);
  }

  /** A list that has all, or any, of some stored values. */
  record HasElements<T>(RowAttribute<?, ?> subject, boolean all, List<Object> stored)
      implements ContentTest<T> {}

  /** A list without elements. */
  record IsEmpty<T>(RowAttribute<?, ?> subject) implements ContentTest<T> {}

  /** A list of JSON records, one of which meets a condition on its {@link JsonField}s. */
  record AnyElement<T>(RowAttribute<?, ?> subject, RowCondition<?> condition)
      implements ContentTest<T> {}

  /** A JSON object that has a key, even if its value is null. */
  record HasKey<T>(RowAttribute<?, ?> subject, String key) implements ContentTest<T> {}

  /** A JSON document that contains another, as PostgreSQL's {@code @>} defines it. */
  record ContainsJson<T>(RowAttribute<?, ?> subject, Json part) implements ContentTest<T> {}
}
