/** Reads how a field filters, sorts and paginates its rows. */
@NullMarked
package dev.fresnel.processor.check.query;

import org.jspecify.annotations.NullMarked;
