/**
 * Validates annotated declarations and converts them to the model. This package reads whole
 * classes, and each subpackage reads one subject.
 */
@NullMarked
package dev.fresnel.processor.check;

import org.jspecify.annotations.NullMarked;
