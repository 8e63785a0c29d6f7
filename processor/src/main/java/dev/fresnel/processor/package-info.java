/** The annotation processors, and the one class that writes their files and messages. */
@NullMarked
package dev.fresnel.processor;

import org.jspecify.annotations.NullMarked;
