package dev.fresnel.internal.exec;

/** The bounds of a paged field. */
public record PageSize(int standard, int most) {}
