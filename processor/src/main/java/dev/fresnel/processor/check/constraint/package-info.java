/** Converts Bean Validation constraints to checks of input values. */
@NullMarked
package dev.fresnel.processor.check.constraint;

import org.jspecify.annotations.NullMarked;
