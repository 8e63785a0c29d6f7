package dev.fresnel.internal.model;

import dev.fresnel.internal.json.JsonWriter;
import dev.fresnel.internal.value.ValueType;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The value at a path in a JSON document. It is NULL if the path leads nowhere, or to a value of
 * another type.
 */
public final class JsonPathValue<T, V> extends RowAttribute<T, V> {
  private static final Pattern POSITION = Pattern.compile("0|[1-9][0-9]{0,8}");

  private final RowAttribute<T, ?> document;
  private final List<String> path;

  public JsonPathValue(RowAttribute<T, ?> document, List<String> path, ValueType<V> type) {
    super(document.table(), document.name() + JsonWriter.text(path) + type.kind(), type);
    this.document = document;
    this.path = path;
  }

  /** Whether a step is a position in an array, as well as a key of an object. */
  public static boolean isPosition(String step) {
    return POSITION.matcher(step).matches();
  }

  public RowAttribute<T, ?> document() {
    return document;
  }

  public List<String> path() {
    return path;
  }

  @Override
  public <R> R accept(RowAttribute.Visitor<R> visitor) {
    return visitor.jsonPath(this);
  }

  @Override
  public boolean secret(RequestEnvironment environment) {
    return document.secret(environment);
  }
}
