/** Reads {@code @Crud} and {@code @Write}, and plans the generated mutations. */
@NullMarked
package dev.fresnel.processor.check.write;

import org.jspecify.annotations.NullMarked;
