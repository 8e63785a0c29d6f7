package dev.fresnel.processor.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A use of a type.
 *
 * @param name the type as it is written, without annotations
 * @param arguments its type arguments, with a wildcard's bound for the wildcard; an array's element
 * @param annotations the annotations on a type argument
 */
public record JavaType(
    Category category,
    TypeName name,
    List<JavaType> arguments,
    boolean nullable,
    List<AnnotationInfo> annotations) {

  /** What sort of type it is. */
  public enum Category {
    PRIMITIVE,
    DECLARED,
    ARRAY,
    VARIABLE,
    VOID,
    MISSING
  }

  /** Creates a non-null type that is not read from a declaration. */
  public static JavaType of(TypeName name) {
    return new JavaType(Category.DECLARED, name, List.of(), false, List.of());
  }

  /** The class, without type arguments; a primitive's box. */
  public Optional<ClassName> raw() {
    TypeName boxed = boxed();
    return boxed instanceof ParameterizedTypeName generic
        ? Optional.of(generic.rawType())
        : boxed instanceof ClassName plain && category != Category.MISSING
            ? Optional.of(plain)
            : Optional.empty();
  }

  public TypeName boxed() {
    return category == Category.PRIMITIVE ? name.box() : name;
  }

  public boolean is(String... qualifiedNames) {
    return raw()
        .filter(raw -> Arrays.asList(qualifiedNames).contains(raw.canonicalName()))
        .isPresent();
  }

  /** Whether this is one of some generic types, with its arguments given. */
  public boolean wraps(String... qualifiedNames) {
    return !arguments.isEmpty() && is(qualifiedNames);
  }

  public boolean isOptional() {
    return wraps("java.util.Optional");
  }

  public boolean isOmittable() {
    return wraps("dev.fresnel.runtime.Omittable");
  }

  public JavaType argument() {
    return arguments.get(0);
  }

  /** The same type, nullable; a primitive is boxed for that. */
  public JavaType orNull() {
    return new JavaType(
        category == Category.PRIMITIVE ? Category.DECLARED : category,
        boxed(),
        arguments,
        true,
        annotations);
  }

  /**
   * The content of an {@code Optional} or {@code Omittable} as a nullable type; any other type as
   * it is.
   */
  public JavaType unwrapped() {
    return isOptional() || isOmittable() ? argument().orNull() : this;
  }

  /** The type as a message shows it. */
  @Override
  public String toString() {
    return name.toString().replaceAll("\\b([a-z_]\\w*\\.)+", "");
  }
}
