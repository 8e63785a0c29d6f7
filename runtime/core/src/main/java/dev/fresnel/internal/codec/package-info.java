/** Carries the user's values to other processes as JSON, for events and the field cache. */
@NullMarked
package dev.fresnel.internal.codec;

import org.jspecify.annotations.NullMarked;
