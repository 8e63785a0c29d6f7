/**
 * The execution path of {@code Api.execute}. It runs cached plans, and writes JSON straight from
 * the batches.
 */
@NullMarked
package dev.fresnel.internal.direct;

import org.jspecify.annotations.NullMarked;
