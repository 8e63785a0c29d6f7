/** Reads and writes JSON text as plain Java values. */
@NullMarked
package dev.fresnel.internal.json;

import org.jspecify.annotations.NullMarked;
