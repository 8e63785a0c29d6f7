/**
 * The front behind {@code Api.graphQLSchema()}: the same resolvers as graphql-java's data fetchers.
 */
@NullMarked
package dev.fresnel.runtime.internal.host;

import org.jspecify.annotations.NullMarked;
