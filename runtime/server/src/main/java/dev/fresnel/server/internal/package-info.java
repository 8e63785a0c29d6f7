/** Puts the transports together on Jetty, and starts and stops them. */
@NullMarked
package dev.fresnel.server.internal;

import org.jspecify.annotations.NullMarked;
