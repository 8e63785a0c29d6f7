/** The field cache. */
@NullMarked
package dev.fresnel.runtime.internal.cache;

import org.jspecify.annotations.NullMarked;
