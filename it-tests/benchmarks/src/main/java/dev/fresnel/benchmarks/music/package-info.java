/** The Fresnel program that is measured. */
@NullMarked
package dev.fresnel.benchmarks.music;

import org.jspecify.annotations.NullMarked;
