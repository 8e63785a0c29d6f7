/**
 * Turns the arguments that graphql-java has coerced into the user's Java values, and checks them.
 */
@NullMarked
package dev.fresnel.internal.input;

import org.jspecify.annotations.NullMarked;
