/**
 * The user's declarations as plain values, the same whether they came from source or from a class
 * file.
 */
@NullMarked
package dev.fresnel.processor.source;

import org.jspecify.annotations.NullMarked;
