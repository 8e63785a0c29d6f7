package dev.fresnel.internal.field;

import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.Resolver;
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
    List<Object> present = present(answers);
    return merge(answers, present.isEmpty() ? List.of() : replace.apply(present));
  }

  /** The same, with replacements that are awaited later. */
  static Resolver.Pending replacePresentLater(
      List<? extends @Nullable Object> answers, Function<List<Object>, Resolver.Pending> replace) {
    List<Object> present = present(answers);
    Resolver.Pending replaced = present.isEmpty() ? List::of : replace.apply(present);
    return () -> merge(answers, replaced.await());
  }

  private static List<Object> present(List<? extends @Nullable Object> answers) {
    List<Object> present = new ArrayList<>();
    for (Object answer : answers) {
      if (answer != null && !(answer instanceof FieldFailure)) {
        present.add(answer);
      }
    }
    return present;
  }

  private static List<@Nullable Object> merge(
      List<? extends @Nullable Object> answers, List<? extends @Nullable Object> replaced) {
    List<@Nullable Object> all = new ArrayList<>(answers.size());
    int next = 0;
    for (Object answer : answers) {
      all.add(answer == null || answer instanceof FieldFailure ? answer : replaced.get(next++));
    }
    return all;
  }
}
