/** A schema as SDL: its definitions, their printing, and graphql-java's word on them. */
@NullMarked
package dev.fresnel.processor.sdl;

import org.jspecify.annotations.NullMarked;
