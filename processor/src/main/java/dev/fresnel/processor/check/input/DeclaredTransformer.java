package dev.fresnel.processor.check.input;

import dev.fresnel.annotation.EmptyToNull;
import dev.fresnel.annotation.Trim;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaType;
import java.util.function.UnaryOperator;

/** A transformer, which is either built in or a method of the user's. */
record DeclaredTransformer(
    AnnotationInfo mark,
    JavaType from,
    JavaType to,
    UnaryOperator<ArgumentModel.ValueReader> after) {
  boolean isUsers() {
    return !mark.is(Trim.class) && !mark.is(EmptyToNull.class);
  }

  boolean keepsType() {
    return from.boxed().equals(to.boxed());
  }
}
