/** The validated, immutable model of the user's declarations. It contains no compiler types. */
@NullMarked
package dev.fresnel.processor.model;

import org.jspecify.annotations.NullMarked;
