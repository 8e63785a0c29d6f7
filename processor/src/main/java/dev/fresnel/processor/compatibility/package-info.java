/** Holds a schema to what its clients rely on: an earlier SDL, and their operations. */
@NullMarked
package dev.fresnel.processor.compatibility;

import org.jspecify.annotations.NullMarked;
