/** Reads and caches what the database's catalogue says about its tables. */
@NullMarked
package dev.fresnel.internal.catalogue;

import org.jspecify.annotations.NullMarked;
