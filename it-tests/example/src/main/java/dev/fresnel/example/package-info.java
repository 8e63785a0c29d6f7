/** A hiking guide: trails, the places to sleep along them, and walkers' reports. */
@NullMarked
package dev.fresnel.example;

import org.jspecify.annotations.NullMarked;
