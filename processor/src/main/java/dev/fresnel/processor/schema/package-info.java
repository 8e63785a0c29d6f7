/** Assembles the classes that a root includes into one schema, and checks the schema as a whole. */
@NullMarked
package dev.fresnel.processor.schema;

import org.jspecify.annotations.NullMarked;
