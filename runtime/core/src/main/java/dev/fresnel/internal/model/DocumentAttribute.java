package dev.fresnel.internal.model;

import dev.fresnel.internal.value.Scalars;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.query.DocumentColumn;
import dev.fresnel.runtime.query.SqlColumn;
import dev.fresnel.runtime.query.TextColumn;
import java.math.BigDecimal;
import java.util.List;

/** An attribute with the operators of JSON. */
public final class DocumentAttribute<T, V> extends ForwardingAttribute<T, V>
    implements DocumentColumn<T, V> {
  public DocumentAttribute(SqlColumn<T, V> document) {
    super(document);
  }

  @Override
  public RowCondition<T> hasKey(String key) {
    return new ContentTest.HasKey<>(this, key);
  }

  @Override
  public RowCondition<T> contains(Json part) {
    return new ContentTest.ContainsJson<>(this, part);
  }

  @Override
  public TextColumn<T> textAt(String... path) {
    return new TextAttribute<>(new JsonPathValue<>(this, List.of(path), Scalars.STRING));
  }

  @Override
  public SqlColumn<T, BigDecimal> numberAt(String... path) {
    return new JsonPathValue<>(this, List.of(path), Scalars.DECIMAL);
  }

  @Override
  public SqlColumn<T, Boolean> booleanAt(String... path) {
    return new JsonPathValue<>(this, List.of(path), Scalars.BOOLEAN);
  }
}
