package dev.fresnel.runtime.internal.value;

import dev.fresnel.runtime.ScalarCodec;
import dev.fresnel.runtime.internal.json.JsonWriter;
import dev.fresnel.runtime.internal.json.Utf8;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A scalar or enum type. It converts between the client's form and the stored form ({@link #parse},
 * {@link #print}), and between the stored form and the Java type {@code T}.
 */
public abstract class ValueType<T> {
  private final Kind kind;

  ValueType(Kind kind) {
    this.kind = kind;
  }

  public final Kind kind() {
    return kind;
  }

  /** The kind of an array's elements; for any other type, its own. */
  public Kind elementKind() {
    return kind;
  }

  public abstract T fromStored(Object stored);

  public abstract Object toStored(T value);

  /** The stored form of a client's value, or a client error. */
  public Object parse(Object input) {
    return kind.parseFinite(input);
  }

  /** A stored value as clients get it. A type that changes this changes {@link #write} too. */
  public @Nullable Object print(Object stored) {
    return kind.print(stored);
  }

  /**
   * Writes the commonest values of a row as {@link #print} gives them, with no objects between.
   *
   * @return false if this is none of them, and nothing is written
   */
  public boolean write(Object held, JsonWriter out) {
    if (held instanceof Utf8 text) {
      out.string(text);
    } else if (held instanceof Integer number) {
      out.number(number);
    } else if (held instanceof String text) {
      out.string(text);
    } else if (held instanceof BigDecimal) {
      out.string(kind.text(held));
    } else {
      return false;
    }
    return true;
  }

  /** The stored form of a value that generated code has declared to be a {@code T}. */
  @SuppressWarnings("unchecked")
  public final Object store(Object value) {
    return toStored((T) value);
  }

  /** This type as a GraphQL {@code ID}. */
  public final ValueType<T> asId() {
    return new IdType<>(this);
  }

  /** An array column of this type. */
  public final ValueType<List<T>> array() {
    return new ArrayType<>(this);
  }

  /** A type that travels and is stored as this one. */
  public final <U> ValueType<U> map(Function<T, U> decode, Function<U, T> encode) {
    return new MappedType<>(this, decode, encode);
  }

  public final <U> ValueType<U> map(ScalarCodec<U, T> codec) {
    return map(codec::decode, codec::encode);
  }
}
