/** What every transport does to turn a message into a request, and to pass on its responses. */
@NullMarked
package dev.fresnel.server.internal.operation;

import org.jspecify.annotations.NullMarked;
