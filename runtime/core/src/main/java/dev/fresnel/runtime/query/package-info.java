/**
 * The typed model of tables, in which scopes, row rules, operators and typed queries are written.
 */
@NullMarked
package dev.fresnel.runtime.query;

import org.jspecify.annotations.NullMarked;
