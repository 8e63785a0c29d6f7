/** Reads lists, pages and summaries for a batch of parents, in one statement each. */
@NullMarked
package dev.fresnel.internal.read;

import org.jspecify.annotations.NullMarked;
