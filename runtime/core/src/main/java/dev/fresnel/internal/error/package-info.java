/** The errors that Fresnel raises itself, and how any exception becomes what a client sees. */
@NullMarked
package dev.fresnel.internal.error;

import org.jspecify.annotations.NullMarked;
