/**
 * The execution path of {@code Api.graphQLSchema()}. It presents Fresnel's resolvers to
 * graphql-java as data fetchers. The application's own {@code GraphQL} is called the host.
 */
@NullMarked
package dev.fresnel.internal.host;

import org.jspecify.annotations.NullMarked;
