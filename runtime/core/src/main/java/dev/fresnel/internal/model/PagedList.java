package dev.fresnel.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field that reads only the start of a list, and so needs an index for its default order.
 *
 * @param relation null for a root field
 */
public record PagedList(
    StoredType<?> entity, @Nullable TableRelation<?, ?> relation, List<String> order) {}
