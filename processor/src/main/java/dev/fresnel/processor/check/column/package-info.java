/** Reads the columns and stored names of table types. */
@NullMarked
package dev.fresnel.processor.check.column;

import org.jspecify.annotations.NullMarked;
