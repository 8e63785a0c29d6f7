/** Puts a generated schema and its settings together as an {@code Api}. */
@NullMarked
package dev.fresnel.internal.api;

import org.jspecify.annotations.NullMarked;
