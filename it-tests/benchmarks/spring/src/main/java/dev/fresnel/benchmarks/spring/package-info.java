/** The HTTP workloads, served by Spring for GraphQL. */
@NullMarked
package dev.fresnel.benchmarks.spring;

import org.jspecify.annotations.NullMarked;
