/** The database that all contestants read. */
@NullMarked
package dev.fresnel.benchmarks.data;

import org.jspecify.annotations.NullMarked;
