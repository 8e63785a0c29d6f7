package dev.fresnel.runtime.internal.value;

/** A key, which clients see as text whatever its column holds. */
final class IdType<T> extends ValueType<T> {
  private final ValueType<T> base;

  IdType(ValueType<T> base) {
    super(base.kind());
    this.base = base;
  }

  @Override
  public T fromStored(Object stored) {
    return base.fromStored(stored);
  }

  @Override
  public Object toStored(T value) {
    return base.toStored(value);
  }

  @Override
  public Object parse(Object input) {
    return base.parse(input);
  }

  @Override
  public Object print(Object stored) {
    return String.valueOf(base.print(stored));
  }
}
