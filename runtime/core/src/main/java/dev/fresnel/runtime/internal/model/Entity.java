package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.TypeDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public interface Entity<T> extends dev.fresnel.internal.model.ForwardingRows<T> {
  TypeDef<T> def();
}
