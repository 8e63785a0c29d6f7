package dev.fresnel.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field's search for words in some components.
 *
 * @param rows the searched type; null if only the field's result tells it
 */
public record FullTextUse(@Nullable StoredType<?> rows, List<String> components)
    implements DatabaseUse {}
