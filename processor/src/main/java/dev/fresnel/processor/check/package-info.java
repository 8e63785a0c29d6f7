/** Gives declarations their meaning, and reports those that have none. What it returns is sound. */
@NullMarked
package dev.fresnel.processor.check;

import org.jspecify.annotations.NullMarked;
