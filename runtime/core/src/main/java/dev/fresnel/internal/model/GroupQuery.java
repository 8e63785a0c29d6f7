package dev.fresnel.internal.model;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes how a list's rows are grouped, and what is read of each group.
 *
 * @param values the keys and then the aggregates, including all that {@code having} and {@code
 *     order} use
 * @param having the condition on a group; null for none
 * @param limit the largest number of groups for each parent; negative for all
 * @param zone the zone in which instants are cut to periods
 */
public record GroupQuery(
    List<GroupValue<?, ?>> values,
    @Nullable RowCondition<?> having,
    List<SortClause<?>> order,
    int limit,
    ZoneId zone) {
  public List<GroupValue<?, ?>> keys() {
    return values.stream().filter(value -> value.measure() == null).toList();
  }
}
