/**
 * Writes the model as Java: a resolver class for each annotated type, a typed model for each table,
 * and a factory class for each schema. The code may refer only to the runtime classes in {@code
 * RuntimeTypeNames}.
 */
@NullMarked
package dev.fresnel.processor.emit;

import org.jspecify.annotations.NullMarked;
