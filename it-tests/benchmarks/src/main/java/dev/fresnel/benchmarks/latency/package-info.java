/** The workloads, with a millisecond added to each round trip to the database. */
@NullMarked
package dev.fresnel.benchmarks.latency;

import org.jspecify.annotations.NullMarked;
