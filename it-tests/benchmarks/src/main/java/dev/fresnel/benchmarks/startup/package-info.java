/** Times a JVM from its launch to its first answer. */
@NullMarked
package dev.fresnel.benchmarks.startup;

import org.jspecify.annotations.NullMarked;
