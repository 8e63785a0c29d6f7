/**
 * The compatibility layer for code that Fresnel 0.1.0 generated. The runtime's real internals are
 * in {@code dev.fresnel.internal}.
 *
 * <p>The packages below this one hold exactly the classes that such code links to, under their old
 * names. Each passes its calls on to {@link dev.fresnel.runtime.codegen}, which only grows, so new
 * features need no change here. Nothing else in Fresnel may use these classes.
 *
 * <p>The types that one generated class offers to others extend their counterparts in {@code
 * codegen}. That lets code that is generated today use a jar that 0.1.0 compiled.
 */
@NullMarked
package dev.fresnel.runtime.internal;

import org.jspecify.annotations.NullMarked;
