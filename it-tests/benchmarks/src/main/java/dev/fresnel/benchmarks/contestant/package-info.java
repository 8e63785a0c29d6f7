/** The workloads, and the programs that answer them in process. */
@NullMarked
package dev.fresnel.benchmarks.contestant;

import org.jspecify.annotations.NullMarked;
