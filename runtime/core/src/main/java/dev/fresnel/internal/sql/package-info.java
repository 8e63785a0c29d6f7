/** SQL statements as immutable trees, and the writer that turns them into text for a dialect. */
@NullMarked
package dev.fresnel.internal.sql;

import org.jspecify.annotations.NullMarked;
