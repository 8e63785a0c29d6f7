/**
 * The user's types at run time: tables, columns, relations, and conditions and sorts over them. It
 * describes them, and builds no SQL.
 */
@NullMarked
package dev.fresnel.internal.model;

import org.jspecify.annotations.NullMarked;
