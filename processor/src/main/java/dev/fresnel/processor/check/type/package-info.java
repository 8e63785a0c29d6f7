/** Classifies Java types, finds their members, and maps them to GraphQL types. */
@NullMarked
package dev.fresnel.processor.check.type;

import org.jspecify.annotations.NullMarked;
