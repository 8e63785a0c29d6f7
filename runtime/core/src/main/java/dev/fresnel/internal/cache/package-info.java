/** The field cache. */
@NullMarked
package dev.fresnel.internal.cache;

import org.jspecify.annotations.NullMarked;
