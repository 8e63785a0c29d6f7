/** What a database must provide to be supported, with standard SQL as the default. */
@NullMarked
package dev.fresnel.internal.dialect;

import org.jspecify.annotations.NullMarked;
