package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.codegen.InputDef;
import dev.fresnel.runtime.codegen.InputRef;
import dev.fresnel.runtime.codegen.ValidationContext;
import dev.fresnel.runtime.internal.model.Environment;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public interface InputType<T> extends InputRef<T> {
  interface Transformer<A, B> {
    @Nullable B apply(A value, Environment environment) throws Exception;
  }

  interface Check<V> {
    void apply(V value, Place place) throws Exception;
  }

  static <T> InputType<T> of(InputDef<T> def) {
    return () -> def;
  }

  default <R> InputType<R> then(Transformer<T, R> transformer) {
    return of(
        definition()
            .<R>transform(
                (value, request) -> transformer.apply(value, new Environment.OfRequest(request))));
  }

  default InputType<T> check(Check<? super T> check) {
    return of(
        definition()
            .check((T value, ValidationContext context) -> check.apply(value, new Place(context))));
  }
}
