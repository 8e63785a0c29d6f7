package dev.fresnel.internal.input;

/**
 * Marks a value that is already a Java value. It skips parsing, but still passes through a column's
 * checks and transformers.
 */
public record ParsedValue(Object value) {}
