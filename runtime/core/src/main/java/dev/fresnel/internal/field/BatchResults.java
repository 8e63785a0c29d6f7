package dev.fresnel.internal.field;

import dev.fresnel.internal.error.FieldFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Transforms the results of a batch, and leaves nulls and failures in place. */
final class BatchResults {
  private BatchResults() {}

  /** Replaces, all at once, the answers that are neither null nor failures. */
  static List<@Nullable Object> replacePresent(
      List<? extends @Nullable Object> answers,
      Function<List<Object>, List<? extends @Nullable Object>> replace) {
    List<Object> present = new ArrayList<>();
    for (Object answer : answers) {
      if (answer != null && !(answer instanceof FieldFailure)) {
        present.add(answer);
      }
    }
    List<? extends @Nullable Object> replaced =
        present.isEmpty() ? List.of() : replace.apply(present);
    List<@Nullable Object> all = new ArrayList<>(answers.size());
    int next = 0;
    for (Object answer : answers) {
      all.add(answer == null || answer instanceof FieldFailure ? answer : replaced.get(next++));
    }
    return all;
  }
}
