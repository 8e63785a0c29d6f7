/** Reads table types, with their relations, aggregates and default order. */
@NullMarked
package dev.fresnel.processor.check.table;

import org.jspecify.annotations.NullMarked;
