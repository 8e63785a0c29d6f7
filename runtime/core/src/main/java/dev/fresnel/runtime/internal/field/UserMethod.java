package dev.fresnel.runtime.internal.field;

import dev.fresnel.runtime.codegen.MethodDef;
import dev.fresnel.runtime.internal.exec.Call;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public record UserMethod(MethodDef def) {
  public interface Body {
    @Nullable Object invoke(Call call, Parent parent) throws Exception;
  }

  public static UserMethod of(Body body) {
    return new UserMethod(
        MethodDef.of((call, parent) -> body.invoke(new Call(call), new Parent(parent))));
  }

  public UserMethod wholeRow() {
    return new UserMethod(def.wholeRow());
  }

  public UserMethod with(String... paths) {
    return new UserMethod(def.with(paths));
  }

  public UserMethod batch() {
    return new UserMethod(def.batch());
  }
}
