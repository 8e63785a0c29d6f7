/** Serves the workloads over HTTP, and loads the servers with wrk. */
@NullMarked
package dev.fresnel.benchmarks.http;

import org.jspecify.annotations.NullMarked;
