/** Represents, prints and validates SDL. */
@NullMarked
package dev.fresnel.processor.sdl;

import org.jspecify.annotations.NullMarked;
