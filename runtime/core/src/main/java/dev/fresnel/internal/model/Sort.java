package dev.fresnel.internal.model;

import dev.fresnel.runtime.query.Order;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One clause of a sort.
 *
 * @param nullsLead whether NULL comes first; if this is null, the schema's default applies
 */
public record Sort<T>(RowAttribute<T, ?> value, boolean descending, @Nullable Boolean nullsLead)
    implements Order<T> {

  /** Parses the clauses of an {@code @OrderBy}, which the processor has checked and normalised. */
  public static List<Sort<?>> declared(
      StoredType<?> entity, List<String> clauses, Environment environment) {
    List<Sort<?>> sorts = new ArrayList<>(clauses.size());
    for (String clause : clauses) {
      List<String> words = List.of(clause.split(" ", -1));
      List<String> modifiers = words.subList(1, words.size());
      boolean descending = modifiers.contains("desc");
      RowAttribute<?, ?> value =
          follow(entity, List.of(words.get(0).split("\\.", -1)), descending, environment);
      sorts.add(
          new Sort<>(
              value,
              descending,
              modifiers.contains("nulls") ? (Boolean) modifiers.contains("first") : null));
    }
    return sorts;
  }

  private static RowAttribute<?, ?> follow(
      StoredType<?> entity, List<String> path, boolean descending, Environment environment) {
    return SharedAttribute.across(
        entity,
        environment,
        table -> {
          if (path.size() == 1) {
            return table.attribute(path.get(0));
          }
          TableRelation<?, ?> relation = table.relation(path.get(0));
          return Reached.of(
              relation,
              follow(relation.target(), path.subList(1, path.size()), descending, environment),
              descending);
        });
  }

  @Override
  public Sort<T> nullsFirst() {
    return new Sort<>(value, descending, true);
  }

  @Override
  public Sort<T> nullsLast() {
    return new Sort<>(value, descending, false);
  }

  public boolean nullsLead(Environment environment) {
    return nullsLead != null
        ? nullsLead
        : switch (environment.nulls()) {
          case LARGEST -> descending;
          case SMALLEST -> !descending;
          case FIRST -> true;
          case LAST -> false;
        };
  }
}
