package dev.fresnel.internal.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One group of rows, with the stored form of each value that its {@link GroupQuery} lists. */
public record RowGroup(List<@Nullable Object> values) {}
