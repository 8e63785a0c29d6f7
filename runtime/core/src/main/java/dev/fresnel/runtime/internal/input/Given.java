package dev.fresnel.runtime.internal.input;

/**
 * A value that is in its Java form already, on its way through a column's checks and transformers.
 */
public record Given(Object value) {}
