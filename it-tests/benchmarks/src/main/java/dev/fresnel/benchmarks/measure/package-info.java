/** Times requests in process with JMH, and reports figures with their spread. */
@NullMarked
package dev.fresnel.benchmarks.measure;

import org.jspecify.annotations.NullMarked;
