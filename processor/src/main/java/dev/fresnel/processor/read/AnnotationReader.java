package dev.fresnel.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads annotations. */
final class AnnotationReader {
  private static final String CONSTRAINTS = "jakarta.validation.constraints.";

  private final Elements elements;

  AnnotationReader(Elements elements) {
    this.elements = elements;
  }

  static String nameOf(AnnotationMirror mirror) {
    return ((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName().toString();
  }

  static boolean hasNullable(List<? extends AnnotationMirror> mirrors) {
    return mirrors.stream()
        .anyMatch(
            mirror ->
                mirror.getAnnotationType().asElement().getSimpleName().contentEquals("Nullable"));
  }

  /**
   * Reads the annotations on all the elements of one declaration, in source order and without
   * duplicates.
   */
  List<AnnotationInfo> read(List<? extends Element> parts, SourceLocation location) {
    Map<String, AnnotationMirror> mirrors = new LinkedHashMap<>();
    parts.forEach(
        part ->
            part.getAnnotationMirrors()
                .forEach(mirror -> mirrors.putIfAbsent(nameOf(mirror), mirror)));
    return readMirrors(List.copyOf(mirrors.values()), location);
  }

  /** Reads annotations, and unwraps repeated ones from their containers. */
  List<AnnotationInfo> readMirrors(
      List<? extends AnnotationMirror> mirrors, SourceLocation location) {
    List<AnnotationInfo> annotations = new ArrayList<>();
    for (AnnotationMirror mirror : mirrors) {
      if (mirror.getAnnotationType().getKind() == TypeKind.DECLARED
          && !nameOf(mirror).startsWith("org.jspecify.")) {
        AnnotationInfo annotation = readMirror(mirror, location);
        annotations.addAll(
            (nameOf(mirror).startsWith(CONSTRAINTS) || annotation.isFresnel())
                    && annotation.type().simpleName().equals("List")
                ? annotation.list("value", AnnotationInfo.class)
                : List.of(annotation));
      }
    }
    return annotations;
  }

  private AnnotationInfo readMirror(AnnotationMirror mirror, SourceLocation location) {
    Map<String, Object> values = new TreeMap<>();
    elements
        .getElementValuesWithDefaults(mirror)
        .forEach(
            (element, given) -> {
              Object value = value(given, element.getReturnType(), location);
              if (value != null) {
                values.put(element.getSimpleName().toString(), value);
              }
            });
    return new AnnotationInfo(
        ClassName.get((TypeElement) mirror.getAnnotationType().asElement()), values, location);
  }

  /** Null for a value that the compiler could not resolve. */
  private @Nullable Object value(
      AnnotationValue given, TypeMirror expected, SourceLocation location) {
    Object value = given.getValue();
    if (expected instanceof ArrayType array && expected.getKind() == TypeKind.ARRAY) {
      List<?> items = value instanceof List<?> list ? list : List.of(given);
      List<Object> values =
          items.stream()
              .flatMap(
                  item ->
                      Stream.ofNullable(
                          value((AnnotationValue) item, array.getComponentType(), location)))
              .toList();
      return values.size() == items.size() ? values : null;
    }
    if (value instanceof TypeMirror type) {
      return type.getKind() == TypeKind.ERROR ? null : TypeMirrors.plain(type);
    }
    if (value instanceof VariableElement constant) {
      return new AnnotationInfo.EnumValue(
          ClassName.get((TypeElement) constant.getEnclosingElement()),
          constant.getSimpleName().toString());
    }
    if (value instanceof AnnotationMirror nested) {
      return readMirror(nested, location);
    }
    boolean text = TypeName.get(expected).equals(ClassName.get(String.class));
    return value instanceof String string && (!text || string.equals("<error>")) ? null : value;
  }
}
