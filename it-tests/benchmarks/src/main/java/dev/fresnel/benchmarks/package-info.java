/** Runs the benchmarks and prints their tables. */
@NullMarked
package dev.fresnel.benchmarks;

import org.jspecify.annotations.NullMarked;
