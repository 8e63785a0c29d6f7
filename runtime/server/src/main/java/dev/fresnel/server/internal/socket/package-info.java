/** The graphql-transport-ws protocol. */
@NullMarked
package dev.fresnel.server.internal.socket;

import org.jspecify.annotations.NullMarked;
