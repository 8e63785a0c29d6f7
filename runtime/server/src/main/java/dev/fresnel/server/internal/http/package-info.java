/** GraphQL over HTTP: plain, batched, as server-sent events and in multipart responses. */
@NullMarked
package dev.fresnel.server.internal.http;

import org.jspecify.annotations.NullMarked;
