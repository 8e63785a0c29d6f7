/** Assertions for the tests of an application's API. */
@NullMarked
package dev.fresnel.testing;

import org.jspecify.annotations.NullMarked;
