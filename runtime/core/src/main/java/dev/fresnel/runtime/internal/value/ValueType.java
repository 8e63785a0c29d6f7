package dev.fresnel.runtime.internal.value;

import dev.fresnel.runtime.ScalarCodec;
import dev.fresnel.runtime.codegen.ValueDef;
import java.util.List;
import java.util.function.Function;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public class ValueType<T> extends ValueDef<T> {
  ValueType(ValueDef<T> def) {
    super(def);
  }

  @Override
  public ValueType<T> asId() {
    return new ValueType<>(super.asId());
  }

  @Override
  public ValueType<List<T>> array() {
    return new ValueType<>(super.array());
  }

  @Override
  public <U> ValueType<U> map(Function<T, U> decode, Function<U, T> encode) {
    return new ValueType<>(super.map(decode, encode));
  }

  @Override
  public <U> ValueType<U> map(ScalarCodec<U, T> codec) {
    return new ValueType<>(super.map(codec));
  }
}
