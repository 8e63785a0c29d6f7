/**
 * Translates tables, relations, conditions and sorts to SQL trees, and adds each table's row rules
 * as it does.
 */
@NullMarked
package dev.fresnel.internal.select;

import org.jspecify.annotations.NullMarked;
