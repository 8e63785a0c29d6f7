package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.value.JsonRecordListType;
import dev.fresnel.internal.value.JsonRecordType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The type of a record that is stored as a JSON object.
 *
 * <pre>{@code
 * JsonRecordDef.<Buyer>of(values -> new Buyer(values.<String>get(0)), value -> new Object[] {value.name()})
 *     .component("name", "name", ValueDef.STRING)
 * }</pre>
 */
public final class JsonRecordDef<V> extends ValueDef<V> {
  private final JsonRecordType<V> record;

  private JsonRecordDef(JsonRecordType<V> record) {
    super(record);
    this.record = record;
  }

  /** Takes the code that builds the record, and the code that lists its components in order. */
  public static <V> JsonRecordDef<V> of(
      Function<ComponentValues, V> constructor, Function<V, @Nullable Object[]> components) {
    return new JsonRecordDef<>(
        new JsonRecordType<>(ComponentValues.adapt(constructor, components)));
  }

  /** Adds the next component, with its Java name and its key in the JSON. */
  public JsonRecordDef<V> component(String name, String key, ValueDef<?> type) {
    record.add(new JsonRecordType.KeyedComponent(name, key, type.type, false));
    return this;
  }

  /** Adds the next component, whose key may be missing or hold null. */
  public JsonRecordDef<V> nullableComponent(String name, String key, ValueDef<?> type) {
    record.add(new JsonRecordType.KeyedComponent(name, key, type.type, true));
    return this;
  }

  /** Returns the type of a JSON array of these records. */
  @Override
  public ValueDef<List<V>> array() {
    return new ValueDef<>(new JsonRecordListType<>(record));
  }
}
