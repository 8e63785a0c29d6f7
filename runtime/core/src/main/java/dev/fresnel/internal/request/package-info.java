/**
 * Takes a request from text to a plan: parsing, validation, the limits on its size, and the cache.
 */
@NullMarked
package dev.fresnel.internal.request;

import org.jspecify.annotations.NullMarked;
