/**
 * Generated mutations: an input becomes drafts, which are checked as a whole and then written,
 * level by level.
 */
@NullMarked
package dev.fresnel.runtime.internal.write;

import org.jspecify.annotations.NullMarked;
