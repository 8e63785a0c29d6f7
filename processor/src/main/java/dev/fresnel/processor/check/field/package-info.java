/** Reads fields: their resolvers, and the policies, middleware and caches around them. */
@NullMarked
package dev.fresnel.processor.check.field;

import org.jspecify.annotations.NullMarked;
