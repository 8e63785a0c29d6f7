/** Serves Fresnel schemas over HTTP and WebSocket. */
@NullMarked
package dev.fresnel.server;

import org.jspecify.annotations.NullMarked;
