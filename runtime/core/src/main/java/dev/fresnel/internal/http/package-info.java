/**
 * Reads GraphQL requests that arrive over HTTP, and chooses the status of the response. The server
 * and the Spring starter share this code. It depends on no HTTP library.
 */
@NullMarked
package dev.fresnel.internal.http;

import org.jspecify.annotations.NullMarked;
