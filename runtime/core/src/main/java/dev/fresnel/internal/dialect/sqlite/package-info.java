/** The dialect of SQLite. */
@NullMarked
package dev.fresnel.internal.dialect.sqlite;

import org.jspecify.annotations.NullMarked;
