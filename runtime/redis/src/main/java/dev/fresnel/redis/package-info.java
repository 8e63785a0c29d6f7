/** Puts broadcasts and the field cache on Redis, so that several nodes share them. */
@NullMarked
package dev.fresnel.redis;

import org.jspecify.annotations.NullMarked;
