/** The dialect of H2. */
@NullMarked
package dev.fresnel.internal.dialect.h2;

import org.jspecify.annotations.NullMarked;
