package dev.fresnel.internal.value;

import dev.fresnel.internal.error.DataMismatchException;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A record that is stored as a JSON object. Keys that it does not declare are ignored. */
public final class JsonRecordType<V> extends ValueType<V> {

  /** A component of the record, and the key under which it is stored. */
  public record KeyedComponent(String name, String key, ValueType<?> type, boolean nullable) {}

  private final RecordAccess<V> access;
  private final List<KeyedComponent> components = new ArrayList<>();

  public JsonRecordType(RecordAccess<V> access) {
    super(StorageType.JSON);
    this.access = access;
  }

  /** Returns the record type of a JSON record or of a list of them, and null for other types. */
  public static @Nullable JsonRecordType<?> inside(ValueType<?> type) {
    if (type instanceof JsonRecordListType<?> list) {
      return list.element();
    }
    return type instanceof JsonRecordType<?> record ? record : null;
  }

  /** Converts a stored value to the maps, lists, strings, numbers and booleans of JSON. */
  public static @Nullable Object encode(StorageType kind, StorageType element, Object stored) {
    if (kind == StorageType.ARRAY) {
      return ((List<?>) stored)
          .stream().map(item -> item == null ? null : encode(element, element, item)).toList();
    }
    return stored instanceof Number && !(stored instanceof Float) ? stored : kind.print(stored);
  }

  /** Declares the next component. */
  public void add(KeyedComponent component) {
    components.add(component);
  }

  public List<KeyedComponent> components() {
    return components;
  }

  @Override
  public boolean meansNull(Object stored) {
    return ((Json) stored).value() == null;
  }

  @Override
  public V fromStored(Object stored) {
    return fromJson(((Json) stored).value());
  }

  @Override
  public Object toStored(V value) {
    return Json.of(toJson(Objects.requireNonNull(value)));
  }

  /** Builds the record from a JSON object. */
  public V fromJson(@Nullable Object json) {
    if (!(json instanceof Map<?, ?> object)) {
      throw new DataMismatchException("A JSON column has no object where a record is declared");
    }
    @Nullable Object[] values = new Object[components.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(components.get(i), object.get(components.get(i).key()));
    }
    return access.constructor().apply(values);
  }

  /** Returns the Java value of one of a record's components. */
  public @Nullable Object componentOf(Object record, KeyedComponent component) {
    return access.componentsOf(record)[components.indexOf(component)];
  }

  Map<String, @Nullable Object> toJson(Object record) {
    @Nullable Object[] values = access.componentsOf(record);
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      ValueType<?> type = components.get(i).type();
      Object value = values[i];
      object.put(
          components.get(i).key(),
          value == null ? null : encode(type.kind(), type.elementKind(), type.store(value)));
    }
    return object;
  }

  private static @Nullable Object read(KeyedComponent component, @Nullable Object json) {
    if (json == null) {
      if (!component.nullable()) {
        throw new DataMismatchException(
            "A JSON column has no value for the key "
                + component.key()
                + ", but its component is not nullable");
      }
      return null;
    }
    ValueType<?> type = component.type();
    if (type instanceof JsonRecordType<?> record) {
      return record.fromJson(json);
    }
    if (type instanceof JsonRecordListType<?> list) {
      return list.fromJson(json);
    }
    return type.fromStored(decode(component, json));
  }

  private static Object decode(KeyedComponent component, Object json) {
    ValueType<?> type = component.type();
    try {
      Object stored = type.kind().parse(json);
      return type.kind() == StorageType.ARRAY
          ? ((List<?>) stored)
              .stream().map(item -> item == null ? null : type.elementKind().parse(item)).toList()
          : stored;
    } catch (ClientException e) {
      // The client has done nothing wrong, and the message would show it the stored value.
      DataMismatchException mismatch =
          new DataMismatchException(
              "The key "
                  + component.key()
                  + " of a JSON column does not hold "
                  + type.kind().expected());
      mismatch.initCause(e);
      throw mismatch;
    }
  }
}
