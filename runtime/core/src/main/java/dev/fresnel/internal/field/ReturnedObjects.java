package dev.fresnel.internal.field;

import dev.fresnel.internal.error.Failure;
import dev.fresnel.internal.exec.Call;
import dev.fresnel.internal.exec.Shape;
import dev.fresnel.internal.model.Keys;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.read.Screen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the objects that the user's code returns as rows, and removes those that row rules hide,
 * since the code may have used its own SQL. A record that is not in the database passes if its
 * owner is the viewer. In a broadcast event, such a record is a deleted row, and no row rule admits
 * it.
 */
public final class ReturnedObjects {
  private final Call call;
  private final Function<Object, Row> wrapper;
  private final Map<TableType<?>, List<Row>> personal = new LinkedHashMap<>();
  private final Set<Row> hidden = Collections.newSetFromMap(new IdentityHashMap<>());

  public ReturnedObjects(Call call, String type) {
    this.call = call;
    this.wrapper = call.engine().wrapper(type);
  }

  public List<@Nullable Object> rows(List<? extends @Nullable Object> results, Shape shape) {
    List<@Nullable Object> answers = new ArrayList<>(results.size());
    for (Object result : results) {
      try {
        answers.add(wrap(result, shape));
      } catch (RuntimeException e) {
        answers.add(Failure.of(e));
      }
    }
    personal.forEach(this::findHidden);
    if (!hidden.isEmpty()) {
      answers.replaceAll(answer -> withoutHidden(answer, shape));
    }
    return answers;
  }

  private @Nullable Object wrap(@Nullable Object value, Shape shape) {
    if (value == null || value instanceof Failure) {
      return value;
    }
    if (shape.element() != null) {
      List<@Nullable Object> items = new ArrayList<>();
      for (Object item : (Iterable<?>) value) {
        if (items.size() > call.limits().values()) {
          call.session().budget().spendValues(items.size());
        }
        items.add(wrap(item, shape.element()));
      }
      return items;
    }
    Row row = wrapper.apply(value);
    if (row.type() instanceof TableType<?> table && table.reach().personal()) {
      personal.computeIfAbsent(table, unused -> new ArrayList<>()).add(row);
    }
    return row;
  }

  private void findHidden(TableType<?> table, List<Row> rows) {
    boolean ruled = table.reach().ruled();
    boolean mustExist = call.execution().broadcast();
    Set<Object> listed = ruled ? Screen.keys(call, table, rows, mustExist) : Set.of();
    for (Row row : rows) {
      Object key = Keys.of(row, table.key());
      if (!table.reach().owned(row, call.viewer())
          || (ruled && (key != null && listed.contains(key)) != mustExist)) {
        hidden.add(row);
      }
    }
  }

  private @Nullable Object withoutHidden(@Nullable Object value, Shape shape) {
    Shape element = shape.element();
    if (element != null && value instanceof List<?> items) {
      List<@Nullable Object> kept = new ArrayList<>();
      items.stream()
          .filter(item -> !hidden.contains(item))
          .forEach(item -> kept.add(withoutHidden(item, element)));
      return kept;
    }
    if (value instanceof Row row && hidden.contains(row)) {
      return shape.nonNull() ? call.notFound() : null;
    }
    return value;
  }
}
