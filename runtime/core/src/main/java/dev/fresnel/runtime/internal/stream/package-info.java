/** Part of the {@linkplain dev.fresnel.runtime.internal layer for code that 0.1.0 generated}. */
@NullMarked
package dev.fresnel.runtime.internal.stream;

import org.jspecify.annotations.NullMarked;
