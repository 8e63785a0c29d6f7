/** Compares what a schema declares with the database, and reports what would fail. */
@NullMarked
package dev.fresnel.internal.verify;

import org.jspecify.annotations.NullMarked;
