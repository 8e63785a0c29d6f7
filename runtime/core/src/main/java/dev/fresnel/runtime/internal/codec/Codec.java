package dev.fresnel.runtime.internal.codec;

import dev.fresnel.runtime.codegen.CodecDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public interface Codec {
  CodecDef def();
}
