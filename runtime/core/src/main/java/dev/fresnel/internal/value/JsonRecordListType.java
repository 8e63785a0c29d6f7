package dev.fresnel.internal.value;

import dev.fresnel.internal.error.DataMismatchException;
import dev.fresnel.runtime.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of records that is stored as a JSON array. */
public final class JsonRecordListType<V> extends ValueType<List<V>> {
  private final JsonRecordType<V> element;

  public JsonRecordListType(JsonRecordType<V> element) {
    super(StorageType.JSON);
    this.element = element;
  }

  JsonRecordType<V> element() {
    return element;
  }

  @Override
  public boolean meansNull(Object stored) {
    return element.meansNull(stored);
  }

  @Override
  public List<V> fromStored(Object stored) {
    return fromJson(((Json) stored).value());
  }

  @Override
  public Object toStored(List<V> value) {
    return Json.of(value.stream().map(element::toJson).toList());
  }

  List<V> fromJson(@Nullable Object json) {
    if (!(json instanceof List<?> items)) {
      throw new DataMismatchException("A JSON column has no array where a list is declared");
    }
    return items.stream().map(element::fromJson).toList();
  }
}
