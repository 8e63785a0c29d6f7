/** Runs a request's statements: connections, tenants, transactions, deadlines and budgets. */
@NullMarked
package dev.fresnel.internal.jdbc;

import org.jspecify.annotations.NullMarked;
