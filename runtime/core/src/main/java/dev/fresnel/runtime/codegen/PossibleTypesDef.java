package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.exec.AbstractTypeResolver;
import org.jspecify.annotations.Nullable;

/**
 * The base class of a generated type resolver: the object types of an interface or union in one
 * schema.
 *
 * <pre>{@code
 * new PossibleTypesDef("Book", "Film") {
 *   public String typeOf(Object value) {
 *     return value instanceof Book ? "Book" : value instanceof Film ? "Film" : null;
 *   }
 * }
 * }</pre>
 */
public abstract class PossibleTypesDef {
  private final String[] typeNames;

  protected PossibleTypesDef(String... typeNames) {
    this.typeNames = typeNames;
  }

  /** Returns the name of a value's object type, or null if this schema has none for it. */
  public abstract @Nullable String typeOf(Object value);

  final AbstractTypeResolver resolver() {
    return new AbstractTypeResolver(typeNames) {
      @Override
      public @Nullable String typeOf(Object value) {
        return PossibleTypesDef.this.typeOf(value);
      }
    };
  }
}
