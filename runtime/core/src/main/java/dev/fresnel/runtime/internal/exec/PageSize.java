package dev.fresnel.runtime.internal.exec;

/** The bounds of a paged field. */
public record PageSize(int standard, int most) {}
