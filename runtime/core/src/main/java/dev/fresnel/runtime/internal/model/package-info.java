/**
 * The user's types at run time: tables, columns and relations, and the SQL for conditions over
 * them.
 */
@NullMarked
package dev.fresnel.runtime.internal.model;

import org.jspecify.annotations.NullMarked;
