package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.field.ParentAccessor;
import dev.fresnel.runtime.Errors;
import dev.fresnel.runtime.Next;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives a generated lambda what the user's method takes from the field's parent, as the types that
 * the method declares.
 *
 * <pre>{@code
 * (call, parent) -> Book.label(parent.<String>with("author.name"))
 * }</pre>
 */
@SuppressWarnings("TypeParameterUnusedInFormals") // generated code declares the types
public final class ParentValues {
  private final ParentAccessor parent;

  ParentValues(ParentAccessor parent) {
    this.parent = parent;
  }

  public <T> T record() {
    return parent.<T>record();
  }

  /** Returns the value of a {@code @With} path. A null is a {@code NOT_FOUND} error. */
  public <V> V with(String path) {
    return parent.<V>with(path);
  }

  public <V> @Nullable V withOrNull(String path) {
    return parent.<V>withOrNull(path);
  }

  /** Reads a value from each parent of the batch. */
  public <V extends @Nullable Object> List<V> all(Function<ParentValues, V> read) {
    return parent.<V>all(each -> read.apply(new ParentValues(each)));
  }

  /** Collects the errors that the method reports beside its result. */
  public Errors errors() {
    return parent.errors();
  }

  /** Returns the resolver that middleware wraps. */
  public <V> Next<V> next() {
    return parent.next();
  }
}
