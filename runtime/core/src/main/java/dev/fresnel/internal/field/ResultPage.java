package dev.fresnel.internal.field;

import dev.fresnel.internal.exec.BreadthFirstExecutor;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.read.CursorFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list, in any style. What was not selected is not read, and is zero or empty here.
 *
 * @param cursors writes the cursor of a row, in a connection
 */
record ResultPage(
    List<Row> rows,
    int total,
    int size,
    int number,
    boolean hasPrevious,
    boolean hasNext,
    CursorFormat.@Nullable Codec cursors) {

  /** Wraps the page as a response object, which serves both the page type and its info type. */
  Row asRow() {
    return BreadthFirstExecutor.synthetic(this);
  }

  @Nullable String cursor(int index) {
    return rows.isEmpty()
        ? null
        : Objects.requireNonNull(cursors).write(rows.get(index).cursorValues());
  }

  /** The place in the whole list, from 1, of a row of this page. */
  @Nullable Integer item(int index) {
    return rows.isEmpty() ? null : (Integer) Math.toIntExact((number - 1L) * size + index + 1);
  }
}
