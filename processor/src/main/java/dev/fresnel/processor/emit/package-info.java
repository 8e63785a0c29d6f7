/**
 * Writes the model as Java: a resolver class for each unit, a typed model for each table, and the
 * schema's factory.
 */
@NullMarked
package dev.fresnel.processor.emit;

import org.jspecify.annotations.NullMarked;
