package dev.fresnel.runtime.internal.field;

import dev.fresnel.runtime.Errors;
import dev.fresnel.runtime.Next;
import dev.fresnel.runtime.codegen.ParentValues;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
@SuppressWarnings("TypeParameterUnusedInFormals")
public record Parent(ParentValues values) {
  public <T> T record() {
    return values.<T>record();
  }

  public <V> V with(String path) {
    return values.<V>with(path);
  }

  public <V> @Nullable V withOrNull(String path) {
    return values.<V>withOrNull(path);
  }

  public <V extends @Nullable Object> List<V> all(Function<Parent, V> read) {
    return values.<V>all(each -> read.apply(new Parent(each)));
  }

  public Errors errors() {
    return values.errors();
  }

  public <V> Next<V> next() {
    return values.next();
  }
}
