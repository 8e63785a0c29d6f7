/** Reads the compiler's elements into plain declarations. No later phase sees a compiler type. */
@NullMarked
package dev.fresnel.processor.read;

import org.jspecify.annotations.NullMarked;
