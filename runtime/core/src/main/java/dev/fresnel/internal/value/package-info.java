/**
 * Scalar and enum values in their three forms: as clients send them, as Java holds them, and as
 * stored.
 */
@NullMarked
package dev.fresnel.internal.value;

import org.jspecify.annotations.NullMarked;
