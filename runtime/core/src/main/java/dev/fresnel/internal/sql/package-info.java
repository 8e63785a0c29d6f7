/**
 * Speaks to one database: SQL text with bound values, the dialects, the catalogue, and connections.
 */
@NullMarked
package dev.fresnel.internal.sql;

import org.jspecify.annotations.NullMarked;
