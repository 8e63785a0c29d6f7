package dev.fresnel.internal.field;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.model.Row;
import dev.fresnel.runtime.Errors;
import dev.fresnel.runtime.Next;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives generated code the parent and the {@code @With} values, cast to the parameter types of the
 * user's method.
 */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
public final class ParentAccessor {
  private final FieldCall call;
  private final List<Row> rows;
  private final int index;
  private final Map<String, IntFunction<@Nullable Object>> values;
  private final IntFunction<@Nullable Object> next;

  ParentAccessor(
      FieldCall call,
      List<Row> rows,
      int index,
      Map<String, IntFunction<@Nullable Object>> values,
      IntFunction<@Nullable Object> next) {
    this.call = call;
    this.rows = rows;
    this.index = index;
    this.values = values;
    this.next = next;
  }

  Row row() {
    return rows.get(index);
  }

  public <T> T record() {
    return (T) row().instance();
  }

  public <V> @Nullable V withOrNull(String path) {
    return (V) Objects.requireNonNull(values.get(path), path).apply(index);
  }

  /**
   * Returns a value for a non-null parameter. It is missing only if a related row is hidden, which
   * is a NOT_FOUND error.
   */
  public <V> V with(String path) {
    V value = withOrNull(path);
    if (value == null) {
      throw ClientErrors.notFound("No {0} was found for {1}", path, call.coordinate());
    }
    return value;
  }

  /** Returns one value for each parent, for a batch method. */
  public <V extends @Nullable Object> List<V> all(Function<ParentAccessor, V> read) {
    List<V> all = new ArrayList<>(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      all.add(read.apply(new ParentAccessor(call, rows, i, values, next)));
    }
    return Collections.unmodifiableList(all);
  }

  public Errors errors() {
    return error -> call.note(row(), FieldFailure.of(error));
  }

  @SuppressWarnings("NullAway") // null only for a nullable field
  public <V> Next<V> next() {
    return () -> (V) next.apply(index);
  }
}
