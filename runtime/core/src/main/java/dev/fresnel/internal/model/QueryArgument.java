package dev.fresnel.internal.model;

import dev.fresnel.internal.value.StorageType;
import org.jspecify.annotations.Nullable;

/** The value of a placeholder in the query of a table type, in its stored form. */
public record QueryArgument(StorageType kind, @Nullable Object stored) {}
