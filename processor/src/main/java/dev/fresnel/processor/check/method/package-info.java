/** Finds the user's methods that annotations refer to, and binds their parameters. */
@NullMarked
package dev.fresnel.processor.check.method;

import org.jspecify.annotations.NullMarked;
