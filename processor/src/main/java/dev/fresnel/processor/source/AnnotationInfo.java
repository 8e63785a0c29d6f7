package dev.fresnel.processor.source;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An annotation with its values. A reader consumes each annotation that it obeys, and those that
 * are never consumed are reported as misplaced.
 */
public final class AnnotationInfo {

  /** The value of an element whose type is an enum. */
  public record EnumValue(ClassName type, String name) {}

  private final ClassName type;
  private final Map<String, Object> values;
  private final SourceLocation location;
  private boolean consumed;

  /**
   * The values are strings, boxed primitives, {@link JavaType}s, {@link EnumValue}s, nested
   * annotations, and lists of these.
   */
  public AnnotationInfo(ClassName type, Map<String, Object> values, SourceLocation location) {
    this.type = type;
    this.values = values;
    this.location = location;
  }

  public ClassName type() {
    return type;
  }

  public SourceLocation location() {
    return location;
  }

  public boolean is(Class<?> annotation) {
    return type.simpleName().equals(annotation.getSimpleName())
        && type.canonicalName().equals(annotation.getCanonicalName());
  }

  public boolean isFresnel() {
    return type.packageName().equals("dev.fresnel.annotation");
  }

  public boolean consumed() {
    return consumed;
  }

  public AnnotationInfo consume() {
    consumed = true;
    return this;
  }

  public Map<String, Object> values() {
    return values;
  }

  public Object value(String name) {
    Object value = values.get(name);
    if (value == null) {
      throw new UnresolvedTypeException(location, "a value of " + this);
    }
    return value;
  }

  public String string() {
    return string("value");
  }

  public String string(String name) {
    return (String) value(name);
  }

  public boolean flag(String name) {
    return (Boolean) value(name);
  }

  public int number(String name) {
    return (Integer) value(name);
  }

  public <E extends Enum<E>> E constant(String name, Class<E> type) {
    return Enum.valueOf(type, ((EnumValue) value(name)).name());
  }

  public <E extends Enum<E>> List<E> constants(String name, Class<E> type) {
    return list(name, EnumValue.class).stream()
        .map(each -> Enum.valueOf(type, each.name()))
        .toList();
  }

  public <T> List<T> list(String name, Class<T> element) {
    return ((List<?>) value(name)).stream().map(element::cast).toList();
  }

  public List<String> strings() {
    return list("value", String.class);
  }

  /** The class that an element names; none for {@code void.class}. */
  public Optional<ClassName> className(String name) {
    return ((JavaType) value(name)).raw();
  }

  public List<ClassName> classNames(String name) {
    return list(name, JavaType.class).stream().flatMap(each -> each.raw().stream()).toList();
  }

  @Override
  public String toString() {
    return "@" + type.simpleName();
  }
}
