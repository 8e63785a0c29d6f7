package dev.fresnel.internal.model;

import dev.fresnel.internal.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The value of a placeholder in the query of a table type, in its stored form. */
public record QueryArgument(ValueType<?> type, @Nullable Object stored) {}
