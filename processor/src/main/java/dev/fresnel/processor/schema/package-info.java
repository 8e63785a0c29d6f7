/**
 * Puts the units that a root takes in together as one schema, and checks what only the whole can
 * show.
 */
@NullMarked
package dev.fresnel.processor.schema;

import org.jspecify.annotations.NullMarked;
