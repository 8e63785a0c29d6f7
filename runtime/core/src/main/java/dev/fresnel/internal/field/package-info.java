/**
 * The resolvers that generated code puts together: columns, lists, pages, and calls of the user's
 * code.
 */
@NullMarked
package dev.fresnel.internal.field;

import org.jspecify.annotations.NullMarked;
