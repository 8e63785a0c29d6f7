package dev.fresnel.runtime.internal.model;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class TextAttribute<T> extends dev.fresnel.internal.model.TextAttribute<T> {
  public TextAttribute(Attribute<T, String> column) {
    super(column);
  }
}
