/** The catalogue of compile errors, and the collecting of them. */
@NullMarked
package dev.fresnel.processor.report;

import org.jspecify.annotations.NullMarked;
