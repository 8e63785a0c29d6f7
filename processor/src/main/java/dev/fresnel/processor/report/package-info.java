/** Defines the processor's messages, and collects the problems that it finds. */
@NullMarked
package dev.fresnel.processor.report;

import org.jspecify.annotations.NullMarked;
