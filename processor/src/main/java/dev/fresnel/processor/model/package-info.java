/** What the user's declarations mean: immutable, checked, and free of compiler types. */
@NullMarked
package dev.fresnel.processor.model;

import org.jspecify.annotations.NullMarked;
