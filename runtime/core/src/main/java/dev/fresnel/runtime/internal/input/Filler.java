package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.codegen.InputDef;
import dev.fresnel.runtime.internal.model.Environment;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public interface Filler {
  @Nullable Object value(Environment environment) throws Exception;

  default InputDef.FillLambda def() {
    return request -> value(new Environment.OfRequest(request));
  }
}
