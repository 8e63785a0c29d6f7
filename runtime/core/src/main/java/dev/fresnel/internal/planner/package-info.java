/**
 * Rewrites SQL trees so that the database reads few rows, by what the catalogue says of its
 * indexes. Every rewrite returns the same rows whether or not the catalogue is still right.
 */
@NullMarked
package dev.fresnel.internal.planner;

import org.jspecify.annotations.NullMarked;
