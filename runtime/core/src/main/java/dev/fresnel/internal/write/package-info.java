/**
 * Generated mutations. An input is parsed into pending rows, which are checked as a whole and then
 * written in batches.
 */
@NullMarked
package dev.fresnel.internal.write;

import org.jspecify.annotations.NullMarked;
