package dev.fresnel.internal.value;

/** The type of a field whose resolver has already converted its value to the form for clients. */
public final class PrintedValues extends ValueType<Object> {
  public static final PrintedValues TYPE = new PrintedValues();

  /** Any of the values may be text, whose length counts against the size of the response. */
  private PrintedValues() {
    super(StorageType.TEXT);
  }

  @Override
  public Object fromStored(Object stored) {
    return stored;
  }

  @Override
  public Object toStored(Object value) {
    return value;
  }

  @Override
  public Object print(Object stored) {
    return stored;
  }
}
