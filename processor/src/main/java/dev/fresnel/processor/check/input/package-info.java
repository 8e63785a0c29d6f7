/** Reads field arguments and input types. */
@NullMarked
package dev.fresnel.processor.check.input;

import org.jspecify.annotations.NullMarked;
