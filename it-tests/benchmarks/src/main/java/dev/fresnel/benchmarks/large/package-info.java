/** Requests with small answers on a table of two million rows. */
@NullMarked
package dev.fresnel.benchmarks.large;

import org.jspecify.annotations.NullMarked;
