/** What the processor and the runtime share. It is not for users. */
@NullMarked
package dev.fresnel.annotation.internal;

import org.jspecify.annotations.NullMarked;
