package dev.fresnel.internal.field;

import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.exec.OutputTypeShape;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.read.RowRuleChecker;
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
public final class ReturnedRowFilter {
  private final FieldCall call;
  private final Function<Object, Row> wrapper;
  private final Map<TableType<?>, List<Row>> personal = new LinkedHashMap<>();
  private final Set<Row> hidden = Collections.newSetFromMap(new IdentityHashMap<>());

  public ReturnedRowFilter(FieldCall call, String type) {
    this.call = call;
    this.wrapper = call.engine().wrapper(type);
  }

  public List<@Nullable Object> rows(
      List<? extends @Nullable Object> results, OutputTypeShape shape) {
    List<@Nullable Object> answers = new ArrayList<>(results.size());
    for (Object result : results) {
      try {
        answers.add(wrap(result, shape));
      } catch (RuntimeException e) {
        answers.add(FieldFailure.of(e));
      }
    }
    personal.forEach(this::findHidden);
    if (!hidden.isEmpty()) {
      answers.replaceAll(answer -> withoutHidden(answer, shape));
    }
    return answers;
  }

  private @Nullable Object wrap(@Nullable Object value, OutputTypeShape shape) {
    if (value == null || value instanceof FieldFailure) {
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
    if (row.type() instanceof TableType<?> table && table.visibility().dependsOnViewer()) {
      personal.computeIfAbsent(table, unused -> new ArrayList<>()).add(row);
    }
    return row;
  }

  private void findHidden(TableType<?> table, List<Row> rows) {
    boolean ruled = table.visibility().hasRowRules();
    boolean mustExist = call.execution().broadcast();
    Set<Object> listed = ruled ? RowRuleChecker.keys(call, table, rows, mustExist) : Set.of();
    for (Row row : rows) {
      Object key = RowKeys.of(row, table.key());
      if (!table.visibility().isOwnedBy(row, call.viewer())
          || (ruled && (key != null && listed.contains(key)) != mustExist)) {
        hidden.add(row);
      }
    }
  }

  private @Nullable Object withoutHidden(@Nullable Object value, OutputTypeShape shape) {
    OutputTypeShape element = shape.element();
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
