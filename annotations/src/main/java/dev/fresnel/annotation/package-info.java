/** The annotations that turn records and methods into a GraphQL schema. */
@NullMarked
package dev.fresnel.annotation;

import org.jspecify.annotations.NullMarked;
