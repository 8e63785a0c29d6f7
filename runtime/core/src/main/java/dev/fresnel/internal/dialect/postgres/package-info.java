/** The dialect of PostgreSQL. */
@NullMarked
package dev.fresnel.internal.dialect.postgres;

import org.jspecify.annotations.NullMarked;
