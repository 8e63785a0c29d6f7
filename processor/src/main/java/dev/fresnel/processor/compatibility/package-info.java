/** Checks that a schema is compatible with an earlier SDL and with its clients' operations. */
@NullMarked
package dev.fresnel.processor.compatibility;

import org.jspecify.annotations.NullMarked;
